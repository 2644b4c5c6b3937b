import type { LabCase } from '@shared/labs/names';
import type { Fault } from '@shared/report';
import type { Observation } from '@shared/simulation';
import { defineTask } from '../../system/task';
import { playAll, Station, type StationData } from '../station';

export interface Judged {
  observation: Observation;
  faults: Fault[];
  /** The first of them that is an error. */
  error?: Fault;
}

export const judgeCaseTask = defineTask(
  'judge-case',
  async (
    { station: data, testCase }: { station: StationData; testCase: LabCase },
    { signal },
  ): Promise<Judged> => {
    const station = new Station(data, signal);
    const [observation] = await playAll(station.player, [station.lab.script(testCase, data.setup)], signal);
    const faults = station.judge(testCase, observation);
    return { observation, faults, error: faults.find((fault) => station.isError(fault)) };
  },
);
