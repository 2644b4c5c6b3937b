import { formatDuration, FS_PER_PS } from '@shared/waves/time';
import { clockAt, edgeOf } from '../clocks';
import { lengthOf, type Span } from '../span';

export interface RulerTick {
  time: bigint;
  label: string;
}

const CHARACTER_WIDTH = 7;

/** The first of 1, 2, 5, 10, 20 and so on that is at least this much. */
function roundStep(least: number): bigint {
  for (let power = 1n; ; power *= 10n) {
    for (const step of [power, 2n * power, 5n * power]) if (step >= least) return step;
  }
}

function timeTicks(span: Span, width: number): RulerTick[] {
  for (let pixels = 80; ; pixels *= 1.5) {
    const step = roundStep((Number(lengthOf(span)) * pixels) / width);
    const ticks: RulerTick[] = [];
    for (let time = ((span.from + step - 1n) / step) * step; time <= span.to; time += step) {
      ticks.push({ time, label: time === 0n ? '0' : formatDuration(time, span.to) });
    }
    const room = (Number(step) / Number(lengthOf(span))) * width;
    if (ticks.every(({ label }) => (label.length + 3) * CHARACTER_WIDTH <= room)) return ticks;
  }
}

/** Clock numbers at their rising edges; times for a file, and when less than two clocks are in view. */
export function rulerTicks(span: Span, width: number, periodPs?: number): RulerTick[] {
  const clocks = periodPs ? Number(lengthOf(span) / FS_PER_PS) / periodPs : 0;
  if (!periodPs || clocks < 2) return timeTicks(span, Math.max(width, 1));
  const [first, last] = [clockAt(span.from, periodPs), clockAt(span.to, periodPs) - 1];
  const step = Number(roundStep((clocks * (String(last).length + 3) * CHARACTER_WIDTH) / Math.max(width, 1)));
  const ticks: RulerTick[] = [];
  for (let clock = Math.ceil(first / step) * step; clock <= last; clock += step) {
    ticks.push({ time: edgeOf(clock, periodPs), label: String(clock) });
  }
  return ticks;
}
