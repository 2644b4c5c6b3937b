import type { Radix } from '@shared/memory-formats';
import { needNumeral, readByte, valueOf, type Numeral } from './numbers';

/**
 * Numbers whose radix is not known until the last has been seen. Each spelling is kept once, so millions of
 * them take eight bytes each.
 */
export class Column {
  length = 0;
  private readonly ids = new Map<string, number>();
  private readonly spellings: { word: string; line: number; numeral: Numeral }[] = [];
  /** Pairs of spelling and line. */
  private entries = new Uint32Array(256);

  add(word: string, line: number): void {
    let id = this.ids.get(word);
    if (id === undefined) {
      id = this.spellings.push({ word, line, numeral: needNumeral(word, line) }) - 1;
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
    return this.spellings[this.entries[2 * index]].word;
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
    return this.spellings.filter(({ numeral }) => !numeral.base).map(({ numeral }) => numeral.digits);
  }

  /** NaN where a number is not of that radix. */
  numbers(radix: Radix): Float64Array {
    const values = this.spellings.map(({ numeral }) => valueOf(numeral, radix));
    return new Float64Array(this.length).map((_, index) => values[this.entries[2 * index]]);
  }

  bytes(radix: Radix): Uint8Array {
    const values = this.spellings.map(({ word, line }) => readByte(word, radix, line));
    return new Uint8Array(this.length).map((_, index) => values[this.entries[2 * index]]);
  }
}
