import type { LabCase } from '@shared/labs/names';
import type { CaseGroup } from '../labs/lab';
import { defineTask, type TaskContext } from '../system/task';
import { generatedGroups, soakUpTo, type Recipe } from './plan';
import { keyOf, PATIENCE, Station, strainOf, type StationData } from './station';
import { addCase, emptyTally, type CountedFailure, type Tally } from './tally';

/** Part of a group, from one index up to but excluding another. */
export interface Slice {
  group: string;
  from: number;
  to: number;
  /** The slice's cases, where no recipe makes them. */
  cases?: LabCase[];
}

export interface Share {
  station: StationData;
  recipe: Recipe;
  slices: Slice[];
}

const PROGRESS_MS = 100;

/** Finds how few of the links before a soak's failure show it again from power-on. */
async function confirm(
  station: Station,
  group: CaseGroup,
  index: number,
  failure: CountedFailure,
): Promise<void> {
  for (let length = 1; ; length = Math.min(2 * length, index + 1)) {
    failure.case = soakUpTo(station.lab, group, index, length);
    for await (const { faults } of station.try(1, () => failure.case)) {
      const fault = faults.find((candidate) => keyOf(candidate) === keyOf(failure.fault));
      if (fault) return void (failure.fault = fault);
    }
    if (length > index) return;
  }
}

/** Plays and judges one worker's share of the cases. Its progress is how many are done. */
async function playShare(
  { station: data, recipe, slices }: Share,
  { signal, progress }: TaskContext<number>,
): Promise<Tally> {
  const station = new Station(data, signal);
  const generated = slices.some(({ cases }) => !cases)
    ? generatedGroups(station.lab, data.setup, recipe)
    : [];
  const groups = new Map(generated.map((group) => [group.name, group]));
  const soak = slices[0].cases
    ? undefined
    : generated.find(({ name, chained }) => chained && name === slices[0].group);
  const locate = (position: number): [Slice, number] => {
    let which = 0;
    for (; position >= slices[which].to - slices[which].from; which++)
      position -= slices[which].to - slices[which].from;
    return [slices[which], position];
  };
  const caseAt = (position: number): LabCase => {
    const [{ group, from, cases }, offset] = locate(position);
    return cases?.[offset] ?? (groups.get(group) as CaseGroup).at(from + offset);
  };

  const tally = emptyTally();
  const firstSeen = new Map<string, number>();
  const count = slices.reduce((sum, { from, to }) => sum + to - from, 0);
  let [position, reported] = [0, performance.now()];
  for await (const { testCase, observation, faults } of station.try(count, caseAt)) {
    const rule = faults.find((fault) => station.isError(fault))?.rule;
    const result = {
      name: testCase.name,
      group: locate(position)[0].group,
      cycles: observation.cycles,
      rule,
    };
    addCase(tally, result, testCase, faults, observation.end === 'hung');
    for (const key of faults.map(keyOf)) if (!firstSeen.has(key)) firstSeen.set(key, position);
    position++;
    if (rule) tally.strain += strainOf(observation);
    if (tally.strain >= PATIENCE || (soak && rule)) break;
    if (performance.now() - reported < PROGRESS_MS) continue;
    reported = performance.now();
    progress(position);
  }
  for (const [key, failure] of soak ? tally.failures : []) {
    await confirm(station, soak as CaseGroup, firstSeen.get(key) ?? 0, failure);
  }
  return tally;
}

export const playCasesTask = defineTask('play-cases', playShare);
