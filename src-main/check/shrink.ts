import type { LabCase } from '@shared/labs/names';
import type { Failure } from '../labs/lab';
import { keyOf, type Station } from './station';

const CANDIDATES_AT_ONCE = 24;
/** Shrinking stops at either limit, with the smallest case so far. Neither is a time, so a report is reproducible. */
const MOST_LAUNCHES = 40;
const MOST_CLOCKS = 600_000;

function take(candidates: Iterator<LabCase, undefined>): LabCase[] {
  const taken: LabCase[] = [];
  while (taken.length < CANDIDATES_AT_ONCE) {
    const { value } = candidates.next();
    if (!value) break;
    taken.push(value);
  }
  return taken;
}

/** Simplifies a failing case for as long as it shows the same fault. */
export async function shrink(station: Station, failure: Failure): Promise<Failure> {
  const smaller = ({ case: testCase }: Failure): Iterator<LabCase, undefined> =>
    station.lab.smaller(testCase)[Symbol.iterator]();
  let candidates = smaller(failure);
  let clocks = 0;
  for (let launches = 0; launches < MOST_LAUNCHES; launches++) {
    const batch = take(candidates);
    if (batch.length === 0) break;
    for await (const { testCase, observation, faults } of station.try(
      batch.length,
      (index) => batch[index],
    )) {
      clocks += observation.cycles;
      const fault = faults.find(
        (candidate) => keyOf(candidate) === keyOf(failure.fault) && candidate.line === failure.fault.line,
      );
      if (fault) {
        failure = { case: testCase, fault };
        candidates = smaller(failure);
      }
      if (clocks > MOST_CLOCKS || observation.end === 'hung') return failure;
      if (fault) break;
    }
  }
  return failure;
}
