import { isDeepStrictEqual } from 'node:util';
import type { Observation, Script } from '@shared/simulation';
import { Batch } from './lanes/batch';
import { laneRange, LANES } from './lanes/lanes';
import type { LaneState, Rack } from './lanes/rack';

/** A script with the state that it was, or will be, started from. Undefined stands for power-on. */
interface Attempt {
  script: Script;
  from?: LaneState;
  to?: LaneState;
  observation?: Observation;
}

/** After this many rounds of guessing, a design evidently remembers too much, and its scripts go one at a time. */
const MOST_ROUNDS = 6;
/** Very long scripts leave lanes empty rather than fill the memory. */
const MOST_STEPS = 600_000;

function playSideBySide(
  rack: Rack,
  attempts: Attempt[],
  keepsState: (attempt: Attempt) => boolean,
  signal: AbortSignal,
): void {
  rack.powerOn();
  const jobs = attempts.map((attempt, lane) => {
    if (attempt.from) rack.restore(lane, attempt.from);
    const onEnd = (): void => void (attempt.to = rack.save(lane));
    return {
      script: attempt.script,
      lanes: laneRange(lane, lane + 1),
      onEnd: keepsState(attempt) ? onEnd : undefined,
    };
  });
  const batch = new Batch(rack, jobs).play(signal);
  attempts.forEach((attempt, lane) => (attempt.observation = batch.observation(batch.cohorts[lane], lane)));
}

/**
 * Plays up to 128 scripts, and returns the state that the last one leaves.
 *
 * A script that continues needs the state that the one before leaves, which would put a whole soak in one lane. So
 * each starts from a guess, and is played again from what its predecessor really left until the two are equal, bit for
 * bit. A design that forgets its past within a run takes two rounds.
 */
function* playTogether(
  rack: Rack,
  scripts: Script[],
  carried: LaneState | undefined,
  signal: AbortSignal,
): Generator<Observation, LaneState | undefined> {
  const attempts = scripts.map((script): Attempt => ({
    script,
    from: script.continues ? carried : undefined,
  }));
  const handsOn = new Set(
    attempts.filter((_, index) => scripts[index + 1]?.continues ?? index === scripts.length - 1),
  );
  const isCurrent = ({ script, from, observation }: Attempt, before: LaneState | undefined): boolean =>
    observation !== undefined && (!script.continues || isDeepStrictEqual(from, before));

  let state = carried;
  let round = 0;
  for (const [first, attempt] of attempts.entries()) {
    if (!isCurrent(attempt, state)) {
      const again = attempts.slice(first, round++ < MOST_ROUNDS ? undefined : first + 1);
      for (const [index, each] of again.entries()) {
        if (each.script.continues) each.from = index === 0 ? state : (again[index - 1].to ?? state);
      }
      playSideBySide(rack, again, (each) => handsOn.has(each), signal);
    }
    if (attempt.observation) yield attempt.observation;
    state = attempt.to;
  }
  return state;
}

/** One observation a script, in order. */
export function* playScripts(
  rack: Rack,
  scripts: Iterable<Script>,
  signal: AbortSignal,
): Generator<Observation> {
  let state: LaneState | undefined;
  let gathered: Script[] = [];
  let steps = 0;
  for (const script of scripts) {
    steps += script.steps.length;
    if (gathered.push(script) < LANES && steps < MOST_STEPS) continue;
    state = yield* playTogether(rack, gathered, state, signal);
    [gathered, steps] = [[], 0];
  }
  yield* playTogether(rack, gathered, state, signal);
}
