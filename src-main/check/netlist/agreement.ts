import { UNDEFINED, type Observation } from '@shared/simulation';
import { PinHistory } from '../../labs/observed';

function watchedPins({ changes }: Observation): Set<number> {
  return new Set(Array.from({ length: changes.length / 3 }, (_, index) => changes[3 * index + 1]));
}

const clocksOf = (triples: ArrayLike<number>): number[] =>
  Array.from({ length: triples.length / 3 }, (_, index) => triples[3 * index]);

function samePins(ours: Observation, theirs: Observation, source: Observation, before: number): boolean {
  const clocks = [...clocksOf(ours.changes), ...clocksOf(theirs.changes)].filter((clock) => clock < before);
  return [...watchedPins(ours)].every((pin) => {
    const [mine, other, written] = [ours, theirs, source].map(
      (observation) => new PinHistory(observation, pin),
    );
    const excused = (clock: number): boolean =>
      other.at(clock) === UNDEFINED && written.at(clock) === UNDEFINED;
    return clocks.every((clock) => mine.at(clock) === other.at(clock) || excused(clock));
  });
}

function sameWrites(ours: Observation, theirs: Observation, source: Observation, before: number): boolean {
  const byClock = ({ writes }: Observation): Map<number, number[]> =>
    new Map(clocksOf(writes).map((clock, index) => [clock, [writes[3 * index + 1], writes[3 * index + 2]]]));
  const [mine, other, written] = [ours, theirs, source].map(byClock);
  return [...mine.keys(), ...other.keys()].every(
    (clock) =>
      clock >= before ||
      [0, 1].every((field) => {
        const [a, b, c] = [mine, other, written].map((writes) => writes.get(clock)?.[field]);
        return a === b || (a !== undefined && b === UNDEFINED && c === UNDEFINED);
      }),
  );
}

/**
 * Whether two netlists did the same, clock for clock. `theirs` has nine values where `ours` has two, so it may be
 * undefined, but only where the source is too: any other X was put there by the tools.
 */
export function agree(ours: Observation, theirs: Observation, source: Observation): boolean {
  // Two simulators place an oscillation within a clock of each other.
  const slack = ours.end === 'hung' ? 1 : 0;
  if (ours.end !== theirs.end || Math.abs(ours.cycles - theirs.cycles) > slack) return false;
  const before = Math.min(ours.cycles, theirs.cycles);
  return samePins(ours, theirs, source, before) && sameWrites(ours, theirs, source, before);
}

/** The first clock at which two observations of one script differ in anything that both define. */
export function firstDifference(ours: Observation, source: Observation): number | undefined {
  const differs = (before: number): boolean =>
    !samePins(ours, source, source, before) || !sameWrites(ours, source, source, before);
  let [low, high] = [0, Math.min(ours.cycles, source.cycles)];
  if (!differs(high)) return undefined;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (differs(middle)) high = middle;
    else low = middle;
  }
  return low;
}
