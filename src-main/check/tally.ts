import type { LabCase } from '@shared/labs/names';
import type { CaseResult, Fault } from '@shared/report';
import type { Failure } from '../labs/lab';
import { keyOf } from './station';

/** How many cases a report lists one by one; after that, as many failures again. */
export const LISTED_CASES = 2000;

export interface CountedFailure extends Failure {
  count: number;
  /** Playing it again would take seconds, so it is reported as it is. */
  hung?: boolean;
}

/** What a run of cases came to, in constant memory. Plain data. */
export interface Tally {
  cycles: number;
  groups: Map<string, { cases: number; failed: number }>;
  results: CaseResult[];
  /** The first case to show each fault. */
  failures: Map<string, CountedFailure>;
  /** See `strainOf`. */
  strain: number;
}

export const emptyTally = (): Tally => ({
  cycles: 0,
  groups: new Map(),
  results: [],
  failures: new Map(),
  strain: 0,
});

export function countCases(tally: Tally, group: string, cases: number, failed: number): void {
  const counts = tally.groups.get(group) ?? { cases: 0, failed: 0 };
  counts.cases += cases;
  counts.failed += failed;
  tally.groups.set(group, counts);
}

function list({ results }: Tally, result: CaseResult): void {
  if (results.length < (result.rule ? 2 * LISTED_CASES : LISTED_CASES)) results.push(result);
}

function addFailure({ failures }: Tally, failure: CountedFailure): void {
  const known = failures.get(keyOf(failure.fault));
  if (!known) failures.set(keyOf(failure.fault), failure);
  // After its first overflow a worker stays on the widened copy, so a count would only tell how cases were shared out.
  else if (failure.fault.rule !== 'range-overflow') known.count += failure.count;
}

export function addCase(
  tally: Tally,
  result: CaseResult,
  testCase: LabCase,
  faults: Fault[],
  hung: boolean,
): void {
  tally.cycles += result.cycles;
  countCases(tally, result.group, 1, result.rule ? 1 : 0);
  list(tally, result);
  for (const fault of faults) addFailure(tally, { case: testCase, fault, count: 1, hung });
}

/** Adds cases that come after those already in `tally`. */
export function addTally(tally: Tally, more: Tally): void {
  tally.cycles += more.cycles;
  tally.strain += more.strain;
  more.groups.forEach(({ cases, failed }, group) => countCases(tally, group, cases, failed));
  more.results.forEach((result) => list(tally, result));
  more.failures.forEach((failure) => addFailure(tally, failure));
}
