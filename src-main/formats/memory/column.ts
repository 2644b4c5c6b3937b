import type { Radix } from '@shared/memory-formats';
import { needNumeral, readByte, valueOf, type Numeral } from './numbers';

/**
 * Numbers whose radix is not known until the last has been seen. Each spelling is kept once, so millions of
 * them take eight bytes each.
 */
export class Column {
  length = 0;
  private readonly ids = new Map<string, number>();
  private readonly spellings: string[] = [];
  /** The index at which each spelling first comes. */
  private readonly firsts: number[] = [];
  /** Pairs of spelling and line. */
  private entries = new Uint32Array(256);

  add(word: string, line: number): void {
    let id = this.ids.get(word);
    if (id === undefined) {
      needNumeral(word, line);
      id = this.spellings.push(word) - 1;
      this.firsts.push(this.length);
      this.ids.set(word, id);
    }
    if (2 * this.length === this.entries.length) {
      const earlier = this.entries;
      this.entries = new Uint32Array(2 * earlier.length);
      this.entries.set(earlier);
    }
    this.entries[2 * this.length] = id;
    this.entries[2 * this.length++ + 1] = line;
  }

  get spellingCount(): number {
    return this.spellings.length;
  }

  lineAt(index: number): number {
    return this.entries[2 * index + 1];
  }

  wordAt(index: number): string {
    return this.spellings[this.entries[2 * index]];
  }

  /** Every second number, from the first or from the second. */
  alternate(first: 0 | 1): Column {
    const column = new Column();
    for (let index = first; index < this.length; index += 2)
      column.add(this.wordAt(index), this.lineAt(index));
    return column;
  }

  /** The distinct numbers that do not carry their radix. */
  bare(): string[] {
    const bare: string[] = [];
    for (let id = 0; id < this.spellings.length; id++) {
      const { base, digits } = this.numeral(id);
      if (!base) bare.push(digits);
    }
    return bare;
  }

  /** NaN where a number is not of that radix. */
  numbers(radix: Radix): Float64Array {
    const values = this.spellings.map((_, id) => valueOf(this.numeral(id), radix));
    return new Float64Array(this.length).map((_, index) => values[this.entries[2 * index]]);
  }

  bytes(radix: Radix): Uint8Array {
    const values = this.spellings.map((word, id) => readByte(word, radix, this.lineAt(this.firsts[id])));
    return new Uint8Array(this.length).map((_, index) => values[this.entries[2 * index]]);
  }

  private numeral(id: number): Numeral {
    return needNumeral(this.spellings[id], this.lineAt(this.firsts[id]));
  }
}
