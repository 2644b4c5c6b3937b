import { timeOfClock, valueAt } from '@shared/recording';
import type { Finding } from '@shared/report';
import type { Failure } from '../labs/lab';
import { defineTask, type TaskContext } from '../system/task';
import { shrink } from './shrink';
import { playAll, severityOf, Station, type StationData } from './station';
import type { CountedFailure } from './tally';

/** Recording takes memory in step with the clocks. */
const MOST_CLOCKS_RECORDED = 200_000;

async function statesOf(
  station: Station,
  { case: testCase, fault: { cycle, decidedAt } }: Failure,
): Promise<Pick<Finding, 'state' | 'decidedIn'>> {
  if (cycle === undefined || cycle > MOST_CLOCKS_RECORDED) return {};
  const { recording } = await station.player.record(
    station.lab.script(testCase, station.data.setup),
    station.signal,
  );
  const machine = recording.signals.find(({ states }) => states);
  const at = (clock: number): string | undefined =>
    machine && valueAt(machine, timeOfClock(clock, recording.periodPs));
  return { state: at(cycle), decidedIn: decidedAt === undefined ? undefined : at(decidedAt) };
}

/** From the first case that showed a fault to its finding: shrunk, diagnosed and placed in a state. */
async function explain(
  input: { station: StationData; failure: CountedFailure },
  { signal }: TaskContext<never>,
): Promise<Finding> {
  const station = new Station(input.station, signal);
  const { lab, data, player } = station;
  let failure: Failure = input.failure;
  if (!input.failure.hung && failure.fault.rule !== 'range-overflow') {
    failure = await shrink(station, failure);
    failure =
      (await lab.explain?.(failure, (scripts) => playAll(player, scripts, signal), data.setup)) ?? failure;
  }
  // A diagnosis may move a fault to a rule that is switched off; it then keeps the weight that it was found with.
  const grade = ({ fault }: Failure): Finding['severity'] | 'off' => severityOf(fault.rule, lab, data.grades);
  const severity = grade(failure) === 'error' || grade(input.failure) === 'error' ? 'error' : 'warning';
  return {
    ...failure.fault,
    severity,
    engine: data.rig.engine,
    count: input.failure.count,
    case: input.failure.case.name,
    smallest: failure.case,
    stimulus: lab.describe(failure.case),
    ...(input.failure.hung ? {} : await statesOf(station, failure)),
  };
}

export const explainTask = defineTask('explain', explain);
