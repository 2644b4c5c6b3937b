// Bits and received values as they are typed.
import { codingSays } from '../messages/coding';
import { inputError } from '../problem';

const ZERO = '0'.charCodeAt(0);
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;

/** Blanks, commas, semicolons and underscores may group the bits. `before` counts those of earlier pieces. */
export function parseBits(text: string, before = 0): Uint8Array {
  const digits = text.replace(/[\s,;_]+/g, '');
  const stray = /[^01]/u.exec(digits);
  if (stray)
    throw inputError(codingSays.notABit({ character: stray[0], position: before + stray.index + 1 }));
  const bits = new Uint8Array(digits.length);
  for (let index = 0; index < bits.length; index++) bits[index] = digits.charCodeAt(index) - ZERO;
  return bits;
}

export function writeBits(bits: ArrayLike<number>): string {
  const digits = new Uint8Array(bits.length);
  for (let index = 0; index < digits.length; index++) digits[index] = ZERO + bits[index];
  return new TextDecoder().decode(digits);
}

/** A state or a symbol. One of no bits, as the state of a code with no memory, is written as 0. */
export const binary = (value: number, width: number): string => value.toString(2).padStart(width, '0');

/** Real values, as a soft decoder receives them. */
export function parseValues(text: string, before = 0): number[] {
  const values: number[] = [];
  for (const group of text.replaceAll('−', '-').split(/[\s;]+/)) {
    // A lone `0,8` is far likelier a decimal comma than two values, so it is refused rather than split.
    const words = !group.includes(',') || /^[+-]?\d+,\d+,?$/.test(group) ? [group] : group.split(',');
    for (const word of words) {
      if (word === '') continue;
      if (!NUMBER.test(word) || word.length > 40) {
        const position = before + values.length + 1;
        throw inputError(codingSays.notANumber({ word: word.slice(0, 40), position }));
      }
      values.push(Number(word));
    }
  }
  return values;
}

/** Bits as BPSK sends them: +1 for 0 and -1 for 1. Decoding these is hard decoding. */
export function modulate(bits: ArrayLike<number>): Int8Array {
  const values = new Int8Array(bits.length);
  for (let index = 0; index < values.length; index++) values[index] = 1 - 2 * bits[index];
  return values;
}
