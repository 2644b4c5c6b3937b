import type { RamRun } from '@shared/labs/ram-case';
import type { Text } from '@shared/messages/text';
import type { Block } from '@shared/simulation';

/** One year's arithmetic. The rest of this folder holds for any year. */
export interface Assignment {
  /** What a run must write, and all that it may. */
  expected(ram: readonly Block[], junk: number): Block;
  /** Every address that any run may write. */
  outputArea: { first: number; last: number };
  /** A generous number of clocks for a run. */
  clockLimit(ram: readonly Block[], junk: number): number;
  /** Simpler contents of the RAM, boldest first. */
  smaller(ram: readonly Block[], junk: number): Iterable<RamRun['ram']>;
  describe(ram: readonly Block[], junk: number): Text;
}
