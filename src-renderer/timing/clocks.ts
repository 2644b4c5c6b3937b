// Clock n is what its rising edge sees, so on the chart it is the period that ends with that edge.
import { clockOfTime, timeOfClock } from '@shared/recording';
import { FS_PER_PS } from '@shared/waves/time';
import type { Span } from './span';

/** The instant at which a cursor stands for a clock. */
export const instantOf = (clock: number, periodPs: number): bigint =>
  BigInt(timeOfClock(clock, periodPs)) * FS_PER_PS;

export const edgeOf = (clock: number, periodPs: number): bigint => instantOf(clock, periodPs) + FS_PER_PS;

export const clockAt = (timeFs: bigint, periodPs: number): number =>
  clockOfTime(Number(timeFs / FS_PER_PS), periodPs);

export const spanOfClocks = (first: number, last: number, periodPs: number): Span => ({
  from: edgeOf(first - 1, periodPs),
  to: edgeOf(last, periodPs),
});
