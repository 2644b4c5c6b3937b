import { OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import type { RamCase } from '@shared/labs/ram-case';
import { caseFileSays } from '@shared/messages/case-files';
import { inputError, type Problem } from '@shared/problem';
import { limits } from '../limits';

/** What a file says that the RAM holds after one of a case's runs. */
export interface Claim {
  case: RamCase;
  run: number;
  address: number;
  bytes: ArrayLike<number>;
  lineOf?(index: number): number;
}

export interface CaseFile {
  cases: RamCase[];
  /** In the order of the cases, and made on demand: there may be a million. */
  claims(): Iterable<Claim>;
  warnings: Problem[];
}

/** The length, the message and twice as many coded bytes. */
export const numbersInCase = (length: number): number => 1 + 3 * length;

export function checkCaseCount(count: number, line: number): void {
  const most = limits.caseFile.cases;
  if (count > most) throw inputError(caseFileSays.tooMany({ count: most }), { line });
}

/** `bytes` are the length and the message. */
export function caseFrom(source: string, index: number, bytes: number[]): RamCase {
  return { name: `${source} #${index + 1}`, runs: [{ ram: [{ address: 0, bytes }] }] };
}

/** Whole cases that lie one after another in `numbers`, as the generator writes them. */
export function generatedCases(
  source: string,
  numbers: Uint8Array,
  lineAt: (index: number) => number,
): Omit<CaseFile, 'warnings'> & { end: number } {
  const starts: number[] = [];
  let end = 0;
  for (; end + numbersInCase(numbers[end]) <= numbers.length; end += numbersInCase(numbers[end])) {
    checkCaseCount(starts.push(end), lineAt(end));
  }
  const cases = starts.map((start, index) =>
    caseFrom(source, index, Array.from(numbers.subarray(start, start + 1 + numbers[start]))),
  );
  function* claims(): Generator<Claim> {
    for (const [index, start] of starts.entries()) {
      const from = start + 1 + numbers[start];
      const bytes = numbers.subarray(from, from + 2 * numbers[start]);
      yield {
        case: cases[index],
        run: 0,
        address: OUTPUT_ADDRESS,
        bytes,
        lineOf: (offset) => lineAt(from + offset),
      };
    }
  }
  return { cases, claims, end };
}
