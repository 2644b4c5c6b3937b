import {
  BINARY,
  CODE_OF,
  DIGITS,
  FILL_OF,
  isUndefined,
  lastAtMost,
  PAGE_BITS,
  PAGE_MASK,
  payloadBytes,
  TEXT,
  type StoredChanges,
} from './layout';
import type { Track } from './track';

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) =>
  Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1).join(''),
);

/** Reads a track from its blocks. It keeps the last block unpacked, so walking either way is cheap. */
export class StoredTrack implements Track {
  private readonly first: number;
  private readonly end: number;
  private block = -1;
  private page: Uint8Array = new Uint8Array(0);
  private count = 0;
  private steps = new Uint32Array(0);
  /** Triples of code, length and the payload's place in the page. */
  private entries = new Uint32Array(0);
  private at = 0;
  private nearby: number;

  /** Values are extended on the left to `width`. */
  constructor(
    private readonly changes: StoredChanges,
    track: number,
    private readonly width: number,
  ) {
    this.nearby = this.first = changes.firstBlock[track];
    this.end = changes.firstBlock[track + 1];
  }

  valueAt(step: number): string | undefined {
    const entry = this.seek(step);
    if (entry < 0) return undefined;
    const { page, entries } = this;
    const [code, length, at] = [entries[3 * entry], entries[3 * entry + 1], entries[3 * entry + 2]];
    if (code === TEXT) return Buffer.from(page.buffer, at, length).toString();
    let digits = code < BINARY ? DIGITS[code] : '';
    for (let byte = at; digits.length < length; byte++) {
      digits += code === BINARY ? BYTE_DIGITS[page[byte]] : DIGITS[page[byte] & 15] + DIGITS[page[byte] >> 4];
    }
    if (code >= BINARY) digits = digits.slice(0, length);
    return digits.padStart(this.width, DIGITS[FILL_OF[CODE_OF[digits.charCodeAt(0)]]]);
  }

  since(step: number): number {
    const entry = this.seek(step);
    return entry < 0 ? -1 : this.steps[entry];
  }

  after(step: number): number {
    const entry = this.seek(step);
    if (entry >= 0 && entry + 1 < this.count) return this.steps[entry + 1];
    const next = entry < 0 ? this.first : this.block + 1;
    return next < this.end ? this.changes.blockStep[next] : Infinity;
  }

  changesIn(from: number, to: number): boolean {
    // Where changes are dense the index alone answers, and no block is unpacked.
    return this.blockAt(from) !== this.blockAt(to) || this.after(from) <= to;
  }

  undefinedIn(from: number, to: number): boolean {
    const { undefinedBefore } = this.changes;
    if (undefinedBefore[this.end] === undefinedBefore[this.first]) return false;
    const [low, high] = [Math.max(this.blockAt(from), this.first), this.blockAt(to)];
    if (high < low) return false;
    if (high > low + 1 && undefinedBefore[high] > undefinedBefore[low + 1]) return true;
    return this.undefinedInBlock(low, from, to) || this.undefinedInBlock(high, from, to);
  }

  private undefinedInBlock(block: number, from: number, to: number): boolean {
    if (this.changes.undefinedBefore[block + 1] === this.changes.undefinedBefore[block]) return false;
    this.unpack(block);
    for (let entry = 0; entry < this.count && this.steps[entry] <= to; entry++) {
      if (this.steps[entry] > from && isUndefined(this.entries[3 * entry])) return true;
    }
    return false;
  }

  /** The last block that starts at or before a step, searched outward from the one found last. */
  private blockAt(step: number): number {
    const { blockStep } = this.changes;
    let [low, high] = [this.nearby, this.nearby + 1];
    for (let reach = 1; low > this.first && blockStep[low] > step; reach *= 4) low -= reach;
    for (let reach = 1; high < this.end && blockStep[high] <= step; reach *= 4) high += reach;
    const block = lastAtMost(blockStep, step, Math.max(low, this.first), Math.min(high, this.end));
    this.nearby = Math.max(block, this.first);
    return block;
  }

  /** Unpacks the block that holds the value at a step, and returns the entry, or -1. */
  private seek(step: number): number {
    const block = this.blockAt(step);
    if (block < this.first) return -1;
    this.unpack(block);
    return lastAtMost(this.steps, step, 0, this.count);
  }

  private unpack(block: number): void {
    if (block === this.block) return;
    const address = this.changes.blockAddress[block];
    this.block = block;
    this.page = this.changes.pages[address >>> PAGE_BITS];
    this.at = address & PAGE_MASK;
    let step = this.changes.blockStep[block];
    for (this.count = 0; this.page[this.at] !== 0; this.count++) {
      if (this.count === this.steps.length) this.grow();
      const head = this.varint();
      const code = head & 15;
      const length = code < BINARY ? 0 : this.varint();
      this.steps[this.count] = step += head >>> 4;
      this.entries[3 * this.count] = code;
      this.entries[3 * this.count + 1] = length;
      this.entries[3 * this.count + 2] = this.at;
      this.at += payloadBytes(code, length);
    }
  }

  private grow(): void {
    const size = 4 * this.count || 4;
    const { steps, entries } = this;
    (this.steps = new Uint32Array(size)).set(steps);
    (this.entries = new Uint32Array(3 * size)).set(entries);
  }

  private varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.page[this.at++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }
}
