import type { TraceInfo } from '@shared/waves/signal';
import { clampTime } from '@shared/waves/time';

/** A stretch of time in femtoseconds. */
export interface Span {
  from: bigint;
  to: bigint;
}

type Extent = Pick<TraceInfo, 'startFs' | 'endFs' | 'tickFs'>;

const FEWEST_TICKS = 10n;
/** The view may run past the end by one part in this many, so that the last values can be seen. */
const MARGIN = 60n;

export const lengthOf = ({ from, to }: Span): bigint => to - from;

export const times = (length: bigint, factor: number): bigint => BigInt(Math.round(Number(length) * factor));

export const timeAt = (span: Span, fraction: number): bigint => span.from + times(lengthOf(span), fraction);

export const fractionAt = (span: Span, time: bigint): number =>
  Number(time - span.from) / Number(lengthOf(span));

export function wholeSpan({ startFs, endFs, tickFs }: Extent): Span {
  const length = endFs - startFs + (endFs - startFs) / MARGIN;
  return { from: startFs, to: startFs + (length > FEWEST_TICKS * tickFs ? length : FEWEST_TICKS * tickFs) };
}

/** The span of about this length that has `time` at a fraction of its width, as far as the trace allows. */
export function spanAround(time: bigint, fraction: number, length: bigint, extent: Extent): Span {
  const whole = wholeSpan(extent);
  const kept = clampTime(length, FEWEST_TICKS * extent.tickFs, lengthOf(whole));
  const latest = clampTime(extent.endFs + kept / MARGIN - kept, whole.from, whole.to - kept);
  const from = clampTime(time - times(kept, fraction), whole.from, latest);
  return { from, to: from + kept };
}

/** Two instants in any order, with a margin on each side. */
export function spanBetween(one: bigint, other: bigint, extent: Extent, margin = 0): Span {
  const length = one < other ? other - one : one - other;
  return spanAround((one + other) / 2n, 0.5, times(length, 1 + 2 * margin), extent);
}
