// Numbers as they are typed into the panel's fields and shown in its cells.
import { byteText, hexAddress, type Radix } from '@shared/memory-formats';
import { RAM_SIZE } from '@shared/simulation';

export const digitsInByte: Record<Radix, number> = { 16: 2, 10: 3, 2: 8 };
const prefixes: Record<Radix, string> = { 16: '0x', 10: '', 2: '0b' };

/** NaN unless the word is in that radix, or marked as being in another. */
function numberIn(word: string, radix: Radix): number {
  const marked =
    /^0x[\da-f]+$/i.test(word) || (/^0b[01]+$/i.test(word) && radix !== 16) || /^0b[01]{3,}$/i.test(word);
  if (marked) return Number(word);
  return (radix === 16 ? /^[\da-f]+$/i : /^\d+$/).test(word) ? Number(prefixes[radix] + word) : NaN;
}

export function bytesIn(words: string, radix: Radix): number[] | undefined {
  const bytes = words.match(/[^\s,;]+/g)?.map((word) => numberIn(word, radix));
  return bytes?.every((byte) => byte <= 255) ? bytes : undefined;
}

/** Addresses are in hex when the bytes are, and otherwise in decimal. */
export function addressIn(words: string, radix: Radix): number | undefined {
  const word = words.trim();
  const address = numberIn(word, radix === 16 || /[a-f]/i.test(word) ? 16 : 10);
  return address < RAM_SIZE ? address : undefined;
}

export function addressText(address: number, radix: Radix): string {
  return radix === 16 ? hexAddress(address) : String(address);
}

export function cellText(byte: number, radix: Radix): string {
  return byte < 0 ? 'X'.repeat(digitsInByte[radix]) : byteText(byte, radix);
}

/** Sixteen to a line. */
export function listText(bytes: readonly number[], radix: Radix): string {
  return bytes
    .map((byte, index) => (index === 0 ? '' : index % 16 ? ' ' : '\n') + cellText(byte, radix))
    .join('');
}
