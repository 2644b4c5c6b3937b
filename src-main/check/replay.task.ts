import type { LabCase } from '@shared/labs/names';
import { defineTask } from '../system/task';
import { Station, type StationData } from './station';

export const replayTask = defineTask(
  'replay',
  (input: { station: StationData; testCase: LabCase }, { signal }) =>
    new Station(input.station, signal).replay(input.testCase),
);
