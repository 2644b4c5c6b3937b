import { hex } from '../coding/hex';
import { crcFileSays } from '../messages/crc-files';
import type { Text } from '../messages/text';

/** `single` restarts the CRC after each word; `long` takes them all as one message. */
export const fileModes = ['single', 'long'] as const;
export type FileMode = (typeof fileModes)[number];

export const MOST_GENERATED_WORDS = 100_000;

/** One CRC of a reference or a result file. */
export interface CrcLine {
  line: number;
  /** Sixteen binary digits. A result may also hold a simulator's U, X, Z, W, L, H or -. */
  bits: string;
}

/** A place where the two files disagree. One side is absent where its file has ended. */
export interface Difference {
  result?: CrcLine;
  reference?: CrcLine;
}

export interface FileComparison {
  results: number;
  references: number;
  differing: number;
  /** The first of them. */
  differences: Difference[];
}

function show({ bits }: CrcLine): string {
  return /^[01]+$/.test(bits) ? `${bits} (${hex(parseInt(bits, 2))})` : bits;
}

export function describeDifference({ result, reference }: Difference): Text {
  if (!result || !reference) {
    const only = (result ?? reference) as CrcLine;
    return (result ? crcFileSays.extraResult : crcFileSays.missingResult)({
      line: only.line,
      bits: show(only),
    });
  }
  const values = { line: result.line, actual: show(result), expected: show(reference) };
  return result.line === reference.line
    ? crcFileSays.lineDiffers(values)
    : crcFileSays.linesDiffer({ ...values, other: reference.line });
}

export function describeComparison({ results, references, differing }: FileComparison): Text {
  const total = Math.max(results, references);
  return differing === 0 ? crcFileSays.allEqual({ total }) : crcFileSays.someDiffer({ differing, total });
}
