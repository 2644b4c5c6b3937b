import type { Radix } from '@shared/memory-formats';

const hasLetter = (digits: string): boolean => /[a-f]/i.test(digits);
const isPadded = (digits: string): boolean => /^0./.test(digits);

/** Only these can be bytes in binary and in no other radix. A spreadsheet drops their leading zeros. */
export function areBits(bare: readonly string[]): boolean {
  return bare.every((digits) => /^[01]+$/.test(digits)) && bare.some((digits) => digits.length > 3);
}

/** The radix of bytes written as bare digits. `likely` settles what the digits leave open. */
export function inferRadix(bare: readonly string[], likely?: Radix): Radix {
  if (bare.some(hasLetter)) return 16;
  if (areBits(bare)) return 2;
  if (likely === 2 && bare.every((digits) => /^[01]+$/.test(digits))) return 2;
  const paddedToTwo = bare.some((digits) => digits.length === 2 && isPadded(digits));
  if (bare.some((digits) => digits.length === 3)) return paddedToTwo && likely === 16 ? 16 : 10;
  // Decimal bytes, if padded at all, are padded to three digits.
  if (paddedToTwo && bare.every((digits) => digits.length === 2)) return 16;
  return likely === 16 ? 16 : 10;
}

/**
 * The radix of bare addresses: the one in which more rows start where the row before ended, and failing that
 * hexadecimal if they are padded as a dump pads them.
 */
export function inferAddressRadix(
  bare: readonly string[],
  rowsThatFollowOn: (radix: Radix) => number,
  valuesInHex: boolean,
): Radix {
  if (bare.some(hasLetter)) return 16;
  const candidates: Radix[] = valuesInHex && bare.some(isPadded) ? [16, 10] : [10, 16];
  if (areBits(bare)) candidates.push(2);
  const scores = candidates.map(rowsThatFollowOn);
  return candidates[scores.indexOf(Math.max(...scores))];
}

/** Whether another radix would give other numbers, and so the choice is worth telling. */
export function radixMatters(bare: readonly string[]): boolean {
  return bare.some((digits) => !/^0*\d$/.test(digits));
}
