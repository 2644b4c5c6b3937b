import type { RamRun } from '@shared/labs/ram-case';
import type { Block, Observation } from '@shared/simulation';
import type { Assignment } from './assignment';
import { stimulusFor, type ChainedCase } from './stimulus';

/** One run as it went. Each phase is the clock at which it began, or Infinity if the case ended before. */
export interface PlayedRun {
  run: RamRun;
  index: number;
  expected: Block;
  first: number;
  /** The reset and its idle clocks are over. */
  idle: number;
  start: number;
  /** The first clock that saw done high. */
  done: number;
  release: number;
  /** Done has been seen low again. */
  rest: number;
  /** Where the next run begins, or the case ends. */
  end: number;
  /** Whether the case ended in this run. */
  last: boolean;
}

/** The runs that began. */
export function timelineOf(
  testCase: ChainedCase,
  observation: Observation,
  assignment: Assignment,
): PlayedRun[] {
  const { stepStarts, cycles } = observation;
  const clockOf = (step = Infinity): number => (step < stepStarts.length ? stepStarts[step] : Infinity);
  const begun = stimulusFor(testCase, assignment).runs.filter(
    ({ first }, index) => index === 0 || first < stepStarts.length,
  );
  return begun.map((steps, index) => ({
    run: testCase.runs[index],
    index,
    expected: assignment.expected(testCase.runs[index].ram, testCase.junk ?? 0),
    first: clockOf(steps.first),
    idle: clockOf(steps.idle),
    start: clockOf(steps.start),
    done: clockOf(steps.hold) - 1,
    release: clockOf(steps.release),
    rest: clockOf(steps.rest),
    end: Math.min(clockOf(begun.at(index + 1)?.first), cycles),
    last: index === begun.length - 1,
  }));
}

/** The writes of one case, by position. */
export class WriteLog {
  readonly count: number;

  constructor(private readonly triples: ArrayLike<number>) {
    this.count = triples.length / 3;
  }

  clock(position: number): number {
    return this.triples[3 * position];
  }

  address(position: number): number {
    return this.triples[3 * position + 1];
  }

  byte(position: number): number {
    return this.triples[3 * position + 2];
  }

  /** The position of the first write at or after a clock. */
  from(clock: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.clock(middle) < clock) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  same(one: number, other: number): boolean {
    return this.address(one) === this.address(other) && this.byte(one) === this.byte(other);
  }
}
