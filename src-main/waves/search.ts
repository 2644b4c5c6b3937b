import { walkPaced } from './pace';
import type { Trace } from './trace';
import { stepsOf, type Track } from './track';

export type Direction = 'next' | 'previous';

/** The changes strictly after or before a time, nearest first. */
function* changesFrom(trace: Trace, track: Track, timeFs: bigint, direction: Direction): Generator<number> {
  if (direction === 'next') return yield* stepsOf(track, trace.stepAtFs(timeFs));
  for (let step = track.since(trace.stepAtFs(timeFs - 1n)); step >= 0; step = track.since(step - 1))
    yield step;
}

/** The time of the nearest change to a value that passes the test. */
export async function findChange(
  trace: Trace,
  track: Track,
  from: { timeFs: bigint; direction: Direction },
  matches: (value: string) => boolean,
  signal?: AbortSignal,
): Promise<bigint | undefined> {
  const changes = changesFrom(trace, track, from.timeFs, from.direction);
  const step = await walkPaced(changes, (step) => matches(track.valueAt(step) ?? ''), signal);
  return step === undefined ? undefined : trace.timeline.timeOf(step) * trace.tickFs;
}
