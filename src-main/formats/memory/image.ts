import type { Memory } from '@shared/memory';
import type { ImageFormat, Radix } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import type { Text } from '@shared/messages/text';
import { inputError, type Problem } from '@shared/problem';
import { limits } from '../limits';

export interface MemoryImage extends Memory {
  format: ImageFormat;
  /** The radix of the values, where the file left it to be inferred. */
  inferredRadix?: Radix;
  /** The file gives addresses, rather than values one after another. */
  addressed: boolean;
  /** What was assumed in reading it. */
  notes: Problem[];
}

export interface ReadOptions {
  /** How many addresses the memory has. */
  capacity: number;
  /** How many values a list without addresses may have, if more than that. */
  longestList?: number;
  /** The radix of bare values in a format that declares none. */
  radix?: Radix;
  /** The radix to prefer where the values could be in either. */
  likelyRadix?: Radix;
  /** Which of a VHDL file's memories to read. */
  name?: string;
}

export const note = (text: Text, line?: number): Problem => ({ kind: 'input', text, line });

/** A few characters can name a huge range, again and again. This keeps the work in step with the limit. */
const MOST_FILLED = 4 * limits.image.bytes;

export class MemoryBuilder {
  private bytes = new Uint8Array(256);
  private named = new Uint8Array(256);
  private length = 0;
  private filled = 0;

  constructor(private readonly capacity: number) {}

  /** A later value replaces an earlier one. */
  set(address: number, byte: number, line: number): void {
    this.reach(address, line);
    this.bytes[address] = byte;
    this.named[address] = 1;
  }

  /** For formats in which an address has one value. */
  setOnce(address: number, byte: number, line: number): void {
    if (this.named[address] && this.bytes[address] !== byte) {
      throw inputError(imageSays.twice({ address, first: this.bytes[address], second: byte }), { line });
    }
    this.set(address, byte, line);
  }

  /** Repeats the pattern from one address to another inclusive. */
  fill(from: number, to: number, pattern: readonly number[], line: number): void {
    if (to < from) throw inputError(imageSays.backwards({ from, to }), { line });
    this.reach(from, line);
    this.reach(to, line);
    this.filled += to - from + 1;
    if (this.filled > MOST_FILLED) throw inputError(imageSays.overlapping({ size: MOST_FILLED }), { line });
    const range = this.bytes.subarray(from, to + 1);
    range.set(pattern.slice(0, range.length));
    for (let done = pattern.length; done < range.length; done *= 2) range.copyWithin(done, 0, done);
    this.named.fill(1, from, to + 1);
  }

  /** Gives a value to every address in the range that has none. */
  fillGaps(from: number, to: number, byte: number, line: number): void {
    this.reach(to, line);
    for (let address = from; address <= to; address++)
      if (!this.named[address]) this.set(address, byte, line);
  }

  memory(): Memory {
    return { bytes: this.bytes.slice(0, this.length), named: this.named.slice(0, this.length) };
  }

  private reach(address: number, line: number): void {
    if (!(address >= 0 && address < this.capacity)) {
      throw inputError(imageSays.outside({ address, size: this.capacity }), { line });
    }
    this.length = Math.max(this.length, address + 1);
    if (address < this.bytes.length) return;
    const [bytes, named] = [this.bytes, this.named];
    this.bytes = new Uint8Array(Math.min(this.capacity, 2 * this.length));
    this.named = new Uint8Array(this.bytes.length);
    this.bytes.set(bytes);
    this.named.set(named);
  }
}
