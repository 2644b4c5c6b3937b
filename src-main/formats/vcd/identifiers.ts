const FIRST = 0x21;
const LETTERS = 94;
/** Identifiers of up to three characters, which is nearly all of them, are found without making a string. */
const SHORT = 3;

/** The identifier that a writer gives to its nth variable. */
export function identifierOf(index: number): string {
  const letter = String.fromCharCode(FIRST + (index % LETTERS));
  return index < LETTERS ? letter : letter + identifierOf(Math.floor(index / LETTERS) - 1);
}

function slotOf(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > SHORT) return -1;
  let slot = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] >= FIRST + LETTERS) return -1;
    slot = slot * LETTERS + bytes[at] - FIRST + 1;
  }
  return slot;
}

/** Finds the track of an identifier. Tracks are numbered in the order given. */
export class Identifiers {
  private readonly short: Int32Array;
  private readonly all: Map<string, number>;

  constructor(ids: string[]) {
    const slots = ids.map((id) => slotOf(Buffer.from(id, 'latin1'), 0, id.length));
    this.all = new Map(ids.map((id, track) => [id, track]));
    this.short = new Int32Array(1 + slots.reduce((most, slot) => Math.max(most, slot), 0)).fill(-1);
    slots.forEach((slot, track) => slot >= 0 && (this.short[slot] = track));
  }

  /** -1 for one that was not declared. */
  trackOf(bytes: Buffer, start: number, end: number): number {
    const slot = slotOf(bytes, start, end);
    if (slot < 0) return this.all.get(bytes.toString('latin1', start, end)) ?? -1;
    return slot < this.short.length ? this.short[slot] : -1;
  }

  beginsAnother(id: string): boolean {
    return [...this.all.keys()].some((other) => other !== id && other.startsWith(id));
  }
}
