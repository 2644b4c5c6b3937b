import type { CaseResult } from '@shared/report';
import { rackFor } from '../../engines/netlist/player';
import { defineTask, type TaskContext } from '../../system/task';
import { generatedGroups } from '../plan';
import type { Share } from '../play-cases.task';
import { keyOf, PATIENCE, Station, strainOf } from '../station';
import { countCases, emptyTally, LISTED_CASES, type Tally } from '../tally';
import { sift } from './sieve';

const PROGRESS_MS = 100;

/** Plays and judges one slice of a group that comes in bulk, to the same tally as case by case. */
function siftShare(
  { station: data, recipe, slices: [slice] }: Share,
  { signal, progress }: TaskContext<number>,
): Tally {
  const station = new Station(data, signal);
  const { lab } = station;
  const group = generatedGroups(lab, data.setup, recipe).find(({ name }) => name === slice.group);
  if (!group?.bulk || data.rig.engine !== 'netlist')
    throw new Error(`The group ${slice.group} cannot be sifted`);

  const tally = emptyTally();
  const firstSeen = new Map<string, number>();
  const listed: [number, Omit<CaseResult, 'name'>][] = [];
  let [done, reported] = [0, performance.now()];
  const sifting = { rack: rackFor(data.rig), group, bulk: group.bulk, signal, lab, setup: data.setup };
  for (const { indexes, testCase, observation } of sift(sifting, slice.from, slice.to)) {
    const { length } = indexes;
    const faults = station.judge(testCase, observation);
    const rule = faults.find((fault) => station.isError(fault))?.rule;
    tally.cycles += length * observation.cycles;
    countCases(tally, group.name, length, rule ? length : 0);
    for (const fault of faults) {
      const key = keyOf(fault);
      const known = tally.failures.get(key);
      const isFirst = !known || indexes[0] < (firstSeen.get(key) ?? 0);
      if (isFirst) firstSeen.set(key, indexes[0]);
      const first = isFirst ? { case: testCase, fault, hung: observation.end === 'hung' } : known;
      tally.failures.set(key, { ...first, count: (known?.count ?? 0) + length });
    }
    const result = { group: group.name, cycles: observation.cycles, rule };
    for (const index of indexes) {
      if (index >= LISTED_CASES && (!rule || listed.length >= 2 * LISTED_CASES)) break;
      listed.push([index, result]);
    }
    done += length;
    if (rule) tally.strain += length * strainOf(observation);
    if (tally.strain >= PATIENCE) break;
    if (performance.now() - reported < PROGRESS_MS) continue;
    reported = performance.now();
    progress(done);
  }
  tally.results = listed
    .sort(([a], [b]) => a - b)
    .map(([index, result]) => ({ name: group.nameAt?.(index) ?? group.at(index).name, ...result }));
  return tally;
}

export const siftCasesTask = defineTask('sift-cases', siftShare);
