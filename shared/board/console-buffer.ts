import type { Text } from '../messages/text';

export type Direction = 'sent' | 'received';

/** Bytes are held one to a character, as Latin-1 has them. */
export type ConsoleLine = { id: number; time: number } & (
  { kind: Direction; bytes: string } | { kind: 'note'; text: Text }
);

/** What a copy of the buffer needs to catch up. Its first line may be a longer version of one already seen. */
export interface ConsoleUpdate {
  lines: ConsoleLine[];
  /** Lines before this one are gone. */
  firstId: number;
  /** How many went for lack of room since the console was last cleared. */
  dropped: number;
}

export const CONSOLE_LINES = 5000;
export const LINE_BYTES = 128;
/** After a pause this long, bytes start a line of their own, so that its timestamp is true of them. */
const PAUSE_MS = 1000;

/** The latest lines of a serial conversation. However much comes, its size is bounded. */
export class ConsoleBuffer {
  private lines: ConsoleLine[] = [];
  private nextId = 0;
  private clearedAt = 0;

  constructor(private readonly capacity = CONSOLE_LINES) {}

  add(kind: Direction, bytes: string, time: number): void {
    for (let start = 0; start < bytes.length;) {
      let line = this.lines.at(-1);
      if (line?.kind !== kind || !isOpen(line.bytes) || time - line.time > PAUSE_MS) {
        line = { id: this.nextId++, time, kind, bytes: '' };
        this.push(line);
      }
      const room = bytes.slice(start, start + LINE_BYTES - line.bytes.length);
      const piece = room.slice(0, room.indexOf('\n') + 1 || room.length);
      line.bytes += piece;
      start += piece.length;
    }
  }

  note(text: Text, time: number): void {
    this.push({ id: this.nextId++, time, kind: 'note', text });
  }

  clear(): void {
    this.lines = [];
    this.clearedAt = this.nextId;
  }

  /** The lines from `id` on, as far as they are still held. */
  since(id = 0): ConsoleUpdate {
    const firstId = Math.max(this.clearedAt, this.nextId - this.capacity);
    const count = this.nextId - Math.max(id, firstId);
    const lines = count > 0 ? this.lines.slice(-count).map((line) => ({ ...line })) : [];
    return { lines, firstId, dropped: firstId - this.clearedAt };
  }

  private push(line: ConsoleLine): void {
    // Trimming in bulk keeps the cost of a line constant in a flood.
    if (this.lines.length >= 2 * this.capacity) this.lines = this.lines.slice(-this.capacity);
    this.lines.push(line);
  }
}

function isOpen(bytes: string): boolean {
  return bytes.length < LINE_BYTES && !bytes.endsWith('\n');
}

export function applyUpdate(lines: readonly ConsoleLine[], update: ConsoleUpdate): ConsoleLine[] {
  const replacedFrom = update.lines[0]?.id ?? Infinity;
  return [...lines.filter(({ id }) => id >= update.firstId && id < replacedFrom), ...update.lines];
}
