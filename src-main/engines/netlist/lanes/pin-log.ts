import { FLOATING, UNDEFINED } from '@shared/simulation';
import { bitOf, columnOf, LANES, overlap, takeLanes, WORDS, type Lanes } from './lanes';
import type { PinPlace } from './layout';

/** One lane's value of a pin whose vectors start at word `at`. */
export function pinValue(
  words: Int32Array,
  at: number,
  { width, vectors }: Omit<PinPlace, 'at'>,
  lane: number,
): number {
  let value = 0;
  let floating = 0;
  for (let bit = 0; bit < width; bit++) value |= bitOf(words, at + bit * WORDS, lane) << bit;
  for (let bit = width; bit < vectors; bit++) floating += bitOf(words, at + bit * WORDS, lane);
  return floating === 0 ? value : floating === width ? FLOATING : UNDEFINED;
}

/** Records of one size, in a buffer that grows. */
class Records {
  words = new Int32Array(1024);
  end = 0;

  constructor(readonly size: number) {}

  /** Returns where the new record starts. */
  extend(): number {
    this.end += this.size;
    if (this.end > this.words.length) {
      const grown = new Int32Array(2 * this.end);
      grown.set(this.words);
      this.words = grown;
    }
    return this.end - this.size;
  }

  /** A record that starts with a clock, a number and the vector of lanes at `at`. Returns where the rest goes. */
  add(clock: number, subject: number, lanes: Int32Array, at: number): number {
    const start = this.extend();
    const { words } = this;
    words[start] = clock;
    words[start + 1] = subject;
    for (let word = 0; word < WORDS; word++) words[start + MASK + word] = lanes[at + word];
    return start + REST;
  }
}

const MASK = 2;
const REST = MASK + WORDS;
const ROW_WORDS = LANES / 4;

/** What all lanes did at their pins. It stays in vectors until a lane is asked for. */
export class PinLog {
  private readonly changeRecords: Records;
  private readonly writeRecords = new Records(REST + 1);
  /** The bytes that the lanes wrote, a row for each clock with a write. */
  private readonly rows = new Records(ROW_WORDS);

  constructor(
    private readonly pins: readonly PinPlace[],
    watched: readonly number[],
  ) {
    this.changeRecords = new Records(REST + WORDS * Math.max(0, ...watched.map((pin) => pins[pin].vectors)));
  }

  clear(): void {
    this.changeRecords.end = this.writeRecords.end = this.rows.end = 0;
  }

  /** The pin has a new value in these lanes. `memory` is the kernel's. */
  change(clock: number, pin: number, lanes: Lanes, memory: Int32Array): void {
    const to = this.changeRecords.add(clock, pin, lanes, 0);
    const { words } = this.changeRecords;
    const { at, vectors } = this.pins[pin];
    for (let word = 0; word < vectors * WORDS; word++)
      words[to + word] = memory[(at >> 2) + word] & lanes[word % WORDS];
  }

  /** Keeps the row at word `row`, which has each lane's byte for the writes of this clock. */
  data(memory: Int32Array, row: number): void {
    const to = this.rows.extend();
    const { words } = this.rows;
    for (let word = 0; word < ROW_WORDS; word++) words[to + word] = memory[row + word];
  }

  /** The lanes at word `writers` have written the last `data` to this address. */
  write(clock: number, address: number, memory: Int32Array, writers: number): void {
    const rest = this.writeRecords.add(clock, address, memory, writers);
    this.writeRecords.words[rest] = this.rows.end - ROW_WORDS;
  }

  changes(lane: number): number[] {
    const { words, end, size } = this.changeRecords;
    const changes: number[] = [];
    for (let at = 0; at < end; at += size) {
      if (bitOf(words, at + MASK, lane) === 0) continue;
      changes.push(words[at], words[at + 1], pinValue(words, at + REST, this.pins[words[at + 1]], lane));
    }
    return changes;
  }

  writes(lane: number): number[] {
    const { words, end, size } = this.writeRecords;
    const [rows, column] = [this.rows.words, columnOf(lane)];
    const writes: number[] = [];
    for (let at = 0; at < end; at += size) {
      if (bitOf(words, at + MASK, lane) === 0) continue;
      writes.push(
        words[at],
        words[at + 1],
        (rows[words[at + REST] + (column >> 2)] >>> (8 * (column & 3))) & 0xff,
      );
    }
    return writes;
  }

  /** Splits these sets until the lanes of each have logged just the same, but for the bytes that they wrote. */
  alike(sets: readonly Lanes[]): Lanes[] {
    const parts: Lanes[] = sets.map((lanes) => lanes.slice());
    const split = (words: Int32Array, at: number): void => {
      for (let index = parts.length - 1; index >= 0; index--) {
        if (overlap(parts[index], words, at) === 'some') parts.push(takeLanes(parts[index], words, at));
      }
    };
    const { changeRecords: changes, writeRecords: writes } = this;
    for (let at = 0; at < changes.end; at += changes.size) {
      const { vectors } = this.pins[changes.words[at + 1]];
      for (let vector = 0; vector <= vectors; vector++) split(changes.words, at + MASK + vector * WORDS);
    }
    for (let at = 0; at < writes.end; at += writes.size) split(writes.words, at + MASK);
    return parts;
  }
}
