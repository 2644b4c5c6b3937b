import type { Machine } from '@shared/waves/machine';
import { defineTask } from '../system/task';
import { machinesOf, withOtherCases } from '../waves/machines';
import { Station, type StationData } from './station';

const CLOCKS_A_GROUP = 24_000;
/** A longer case only repeats what the short ones do. */
const MOST_STEPS = 4000;

/** A design's machines, with every transition that the start of each group of the standard suite takes. */
export const tourTask = defineTask('tour', async (data: StationData, { signal }): Promise<Machine[]> => {
  const { lab, player } = new Station(data, signal);
  let machines: Machine[] = [];
  for (const group of lab.standard(data.setup, 1)) {
    for (let index = 0, clocks = 0; index < group.count && clocks < CLOCKS_A_GROUP; index++) {
      const script = lab.script(group.at(index), data.setup);
      if (script.steps.length > MOST_STEPS) continue;
      const { recording, observation } = await player.record(script, signal);
      const known = machines;
      machines = machinesOf(recording).map(({ machine }) => withOtherCases(machine, known));
      if (machines.length === 0) return [];
      clocks += observation.cycles;
    }
  }
  return machines;
});
