import type { CrcModel } from './crc';
import { crcCatalogue } from './crc-catalogue';

export const swapBytes = (word: number): number => ((word << 8) | (word >> 8)) & 0xffff;

export function reverseBits(word: number): number {
  let bits = swapBytes(word);
  bits = ((bits & 0x0f0f) << 4) | ((bits >> 4) & 0x0f0f);
  bits = ((bits & 0x3333) << 2) | ((bits >> 2) & 0x3333);
  return ((bits & 0x5555) << 1) | ((bits >> 1) & 0x5555);
}

/** One clock of a 16-bit LFSR that takes `bit` in at stage 0. */
export function shiftLfsr(register: number, poly: number, bit = 0): number {
  return (((register << 1) | bit) ^ (register & 0x8000 ? poly : 0)) & 0xffff;
}

/** Sixteen clocks with zeros coming in. */
export function flushLfsr(register: number, poly: number): number {
  let flushed = register;
  for (let clock = 0; clock < 16; clock++) flushed = shiftLfsr(flushed, poly);
  return flushed;
}

/** A 16-bit CRC taken a word at a time, high byte first, as hardware does it. The caller keeps the register. */
export class WordCrc {
  readonly init: number;
  readonly poly: number;
  private readonly xorout: number;

  constructor(readonly model: CrcModel) {
    this.init = Number(model.init);
    this.poly = Number(model.poly);
    this.xorout = Number(model.xorout);
  }

  /** The word's bits in the order that they enter, the first one highest. */
  entering(word: number): number {
    return this.model.refin ? swapBytes(reverseBits(word)) : word;
  }

  next(register: number, word: number): number {
    return flushLfsr(register ^ this.entering(word), this.poly);
  }

  result(register: number): number {
    return (this.model.refout ? reverseBits(register) : register) ^ this.xorout;
  }

  of(words: readonly number[]): number {
    return this.result(words.reduce((register, word) => this.next(register, word), this.init));
  }
}

/** The catalogue's 16-bit models. */
export const wordCrcs = crcCatalogue.filter(({ width }) => width === 16).map((model) => new WordCrc(model));
