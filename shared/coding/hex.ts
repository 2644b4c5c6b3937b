import { crcSays } from '../messages/crc';
import { inputError } from '../problem';

export const hex = (value: number, digits = 4): string => value.toString(16).padStart(digits, '0');

/** The digits of `1f`, `0x1F`, `1Fh` or `x"1F"`. */
export function parseHexDigits(text: string): string {
  const digits = text.replace(/^0x(?=.)|^x"(.+)"$|(?<=.)h$/i, '$1').replaceAll('_', '');
  const stray = /[^0-9a-f]/iu.exec(digits);
  if (stray) throw inputError(crcSays.notHex({ character: stray[0], text: text.slice(0, 40) }));
  return digits;
}

/** A number in hex that must fit in so many bits. */
export function parseHexValue(text: string, bits: number): number {
  const digits = parseHexDigits(text.trim());
  if (digits === '') throw inputError(crcSays.noValue());
  const value = parseInt(digits, 16);
  if (value >= 2 ** bits) {
    throw inputError(crcSays.valueTooWide({ text: text.trim(), bits, most: hex(2 ** bits - 1, 0) }));
  }
  return value;
}

const groupsOf = (text: string): string[] => text.split(/[\s,;:]+/).filter((group) => group !== '');

export function parseHexWords(text: string): number[] {
  return groupsOf(text).map((group) => parseHexValue(group, 16));
}

/** Pairs of digits, run together or in groups. A group with an odd digit could be read in two ways. */
export function parseHexBytes(text: string): Uint8Array {
  const groups = groupsOf(text).map(parseHexDigits);
  const odd = groups.find((group) => group.length % 2 === 1);
  if (odd !== undefined) throw inputError(crcSays.oddHex({ text: odd.slice(0, 40), count: odd.length }));
  return Uint8Array.from(groups.join('').match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
