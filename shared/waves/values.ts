import type { LabName } from '../labs/names';
import { hasBits, type TraceSignal } from './signal';

export const radixes = ['hex', 'unsigned', 'signed', 'binary', 'ascii'] as const;
export type Radix = (typeof radixes)[number];

type Kind = Pick<TraceSignal, 'kind'>;

/** The radix in which a lab's assignment and findings give their numbers. */
export const radixOfLab = (lab?: LabName): Radix =>
  lab === 'memory-encoder' ? 'unsigned' : lab === 'recursive-encoder' ? 'binary' : 'hex';

export const defaultRadix = ({ kind }: Kind, usual: Radix): Radix => (kind === 'integer' ? 'signed' : usual);

/** What a value is drawn as. `X` is a conflict or an unknown, `U` was never assigned, and `Z` is not driven. */
export type Level = 'defined' | 'X' | 'U' | 'Z';

export function levelOf(bits: string): Level {
  if (/[xw-]/.test(bits)) return 'X';
  if (bits.includes('u')) return 'U';
  return bits.includes('z') ? 'Z' : 'defined';
}

/** A weak level counts as its strong one. */
const strong = (bits: string): string => bits.replaceAll('l', '0').replaceAll('h', '1');

/** One character for a group of bits that is no number: a capital when all of them agree, as Verilog prints it. */
function undefinedDigit(bits: string): string {
  if (/^(.)\1*$/.test(bits)) return bits[0].toUpperCase();
  return levelOf(bits).toLowerCase();
}

function inGroups(bits: string, size: number, write: (value: number) => string): string {
  let text = '';
  for (let end = bits.length % size || size; end <= bits.length; end += size) {
    const group = bits.slice(Math.max(0, end - size), end);
    text += levelOf(group) === 'defined' ? write(parseInt(group, 2)) : undefinedDigit(group);
  }
  return text;
}

export function formatValue(value: string, signal: Kind, radix: Radix): string {
  if (!hasBits(signal) || value === '') return value;
  if (radix === 'binary' || value.length === 1) return value.toUpperCase();
  const bits = strong(value);
  if (radix === 'hex') return inGroups(bits, 4, (digit) => digit.toString(16).toUpperCase());
  // No number can say which bits are undefined, so the bits are shown, unless they are all alike.
  if (levelOf(bits) !== 'defined') return bits.replace(/^(.)\1+$/, '$1').toUpperCase();
  if (radix === 'ascii') {
    return inGroups(bits, 8, (code) => (code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : '·'));
  }
  const number = BigInt(`0b${bits}`);
  return String(radix === 'signed' ? BigInt.asIntN(bits.length, number) : number);
}

function parseNumber(words: string, radix: Radix): bigint | undefined {
  const hex = /^(?:0x([\da-f]+)|x"([\da-f]+)")$/.exec(words);
  if (hex) return BigInt(`0x${hex[1] ?? hex[2]}`);
  // In a row of hexadecimal, `0b1` is the number B1.
  if (radix === 'hex' && /^[\da-f]+$/.test(words)) return BigInt(`0x${words}`);
  const binary = /^(?:0b([01]+)|["']([01]+)["'])$/.exec(words);
  if (binary) return BigInt(`0b${binary[1] ?? binary[2]}`);
  if (radix === 'binary') return /^[01]+$/.test(words) ? BigInt(`0b${words}`) : undefined;
  return radix !== 'hex' && /^-?\d+$/.test(words) ? BigInt(words) : undefined;
}

/**
 * A test for the value that the user typed: a number in the row's radix or with a prefix of its own, a state's name,
 * or `X`, `U` or `Z` for any value with such a bit. Undefined when the signal can have no such value.
 */
export function valueMatcher(
  query: string,
  signal: Pick<TraceSignal, 'kind' | 'width' | 'states'>,
  radix: Radix,
): ((value: string) => boolean) | undefined {
  const words = query.trim().toLowerCase();
  if (words === '') return undefined;
  if (signal.kind === 'real') {
    const number = Number(words.replace(',', '.'));
    return Number.isNaN(number) ? undefined : (value) => Number(value) === number;
  }
  if (!hasBits(signal)) {
    const named = signal.states?.some((state) => state.toLowerCase() === words) ?? true;
    if (named) return (value) => value.toLowerCase() === words;
    // The start of a name will do, when it is not a whole name itself.
    const begins = (value: string): boolean => value.toLowerCase().startsWith(words);
    return signal.states?.some(begins) ? begins : undefined;
  }
  if (radix === 'ascii') return (value) => formatValue(value, signal, radix).includes(query.trim());
  if (/^[xuzwlh-]$/.test(words)) return (value) => value.includes(words);

  const number = parseNumber(words.replaceAll('_', ''), radix);
  if (number === undefined) return undefined;
  if ((number < 0n ? BigInt.asIntN : BigInt.asUintN)(signal.width, number) !== number) return undefined;
  const bits = BigInt.asUintN(signal.width, number).toString(2).padStart(signal.width, '0');
  return (value) => value === bits || (/[lh]/.test(value) && strong(value) === bits);
}
