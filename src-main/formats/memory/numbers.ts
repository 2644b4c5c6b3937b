import { imageSays, radixSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import { excerpt } from '../text';

export type Base = 2 | 8 | 10 | 16;

const digitsOf: Record<Base, RegExp> = { 2: /^[01]+$/, 8: /^[0-7]+$/, 10: /^\d+$/, 16: /^[\da-f]+$/i };

/** Numbers that carry their radix, as C, VHDL, Verilog and assemblers write them. */
const spellings: [RegExp, Base][] = [
  [/^(?:0x|\$|&h|\d*'h)(\w+)$/i, 16],
  [/^\d*x["“”'](\w+)["“”']$/i, 16],
  [/^16#(\w+)#$/, 16],
  [/^([\da-f]+)h$/i, 16],
  // "0b" with one digit is left out: 0B1 is also a padded hex number.
  [/^(?:0b(?=[01_]{2})|\d*'b)(\w+)$/i, 2],
  [/^\d*b"(\w+)"$/i, 2],
  [/^["“']([01]{8})["”']$/, 2],
  [/^2#(\w+)#$/, 2],
  [/^(?:0o|\d*'o)(\w+)$/i, 8],
  [/^\d*'d(\w+)$/i, 10],
];

/** As spreadsheets and NumPy write a whole number: 162.0, 162,00, 1.62e+02 or 2E+00. */
const fractional = /^\+?\d+(?:[.,]\d+(?:e[+-]?\d+)?|e[+-]\d+)$/i;
const thousands = /^[1-9]\d{0,2}[.,]\d{3}$/;

export interface Numeral {
  digits: string;
  negative: boolean;
  /** Absent for bare digits. */
  base?: Base;
}

/** Undefined for a word that is no number in any radix. */
export function numeralIn(word: string): Numeral | undefined {
  if (word.length > 80) return undefined;
  if (digitsOf[10].test(word)) return { digits: word, negative: false };
  const negative = word[0] === '-' || word[0] === '−';
  const unsigned = negative || word[0] === '+' ? word.slice(1) : word;
  for (const [pattern, base] of spellings) {
    const digits = pattern.exec(unsigned)?.[1].replaceAll('_', '');
    if (digits && digitsOf[base].test(digits)) return { digits, negative, base };
  }
  if (/^0b[01]$/.test(unsigned)) return { digits: unsigned[2], negative, base: 2 };
  if (/^[\da-f][\da-f_]*$/i.test(unsigned)) return { digits: unsigned.replaceAll('_', ''), negative };
  if (!fractional.test(unsigned) || thousands.test(unsigned)) return undefined;
  const value = Number(unsigned.replace(',', '.'));
  return Number.isSafeInteger(value) ? { digits: String(value), negative, base: 10 } : undefined;
}

export function hasUnknownDigit(word: string): boolean {
  return (
    /^(?:\d*'[hb])?(?:[\da-fxz?]{1,2}|[01xz?_]{3,20})$/i.test(word) && /[xz?]/i.test(word) && word !== '0x'
  );
}

export function needNumeral(word: string, line: number): Numeral {
  const numeral = numeralIn(word);
  if (numeral) return numeral;
  const says = hasUnknownDigit(word)
    ? imageSays.unknownDigit
    : fractional.test(word)
      ? imageSays.notWhole
      : imageSays.notNumber;
  throw inputError(says({ word: excerpt(word) }), { line });
}

/** NaN when the digits are not of that radix. */
export function valueOf({ digits, negative, base }: Numeral, bare: Base): number {
  const magnitude = digitsOf[base ?? bare].test(digits) ? parseInt(digits, base ?? bare) : NaN;
  return negative ? 0 - magnitude : magnitude;
}

export function readNumber(word: string, bare: Base, line: number): number {
  if (digitsOf[bare].test(word)) return parseInt(word, bare);
  const value = valueOf(needNumeral(word, line), bare);
  if (!Number.isNaN(value)) return value;
  throw inputError(imageSays.notInRadix({ word: excerpt(word), radix: radixSays[bare]() }), { line });
}

export function readByte(word: string, bare: Base, line: number): number {
  const value = readNumber(word, bare, line);
  if (value >= 0 && value <= 255) return value;
  const base = numeralIn(word)?.base ?? bare;
  const values = { word: excerpt(word), radix: radixSays[base]() };
  throw inputError(base === 10 ? imageSays.notByte(values) : imageSays.notByteIn(values), { line });
}
