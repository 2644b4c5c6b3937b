import { ConsoleBuffer, type ConsoleUpdate, type Direction } from '@shared/board/console-buffer';
import type { Text } from '@shared/messages/text';

const UPDATE_MS = 60;

/** The console's lines. However fast they come, its listener is told a few times a second, and of a bounded number. */
export class ConsoleLog {
  onUpdate: ((update: ConsoleUpdate) => void) | undefined;
  private readonly buffer = new ConsoleBuffer();
  private lastTold = 0;
  private timer: NodeJS.Timeout | undefined;

  add(direction: Direction, bytes: string, time = Date.now()): void {
    this.buffer.add(direction, bytes, time);
    this.changed();
  }

  note(text: Text, time = Date.now()): void {
    this.buffer.note(text, time);
    this.changed();
  }

  clear(): void {
    this.buffer.clear();
    this.changed();
  }

  all(): ConsoleUpdate {
    return this.buffer.since();
  }

  private changed(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      // The last line told of may have grown since.
      const update = this.buffer.since(this.lastTold);
      this.lastTold = update.lines.at(-1)?.id ?? this.lastTold;
      this.onUpdate?.(update);
    }, UPDATE_MS);
  }
}
