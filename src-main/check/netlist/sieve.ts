// Judging a case takes longer than playing it in a lane. So lanes that did just the same at their pins, and that all
// left the right bytes in memory or all did not, share the verdict that the lab's rules give the first of them.
import type { LabCase } from '@shared/labs/names';
import type { Observation } from '@shared/simulation';
import { Batch, type Job } from '../../engines/netlist/lanes/batch';
import { bitOf, laneRange, LANES, listLanes } from '../../engines/netlist/lanes/lanes';
import type { Rack } from '../../engines/netlist/lanes/rack';
import type { Bulk, BulkData, CaseGroup, Lab } from '../../labs/lab';

/** Cases that get the same verdict. */
export interface Kin {
  /** In the group, in rising order. */
  indexes: number[];
  /** The first of them, and all that it did. */
  testCase: LabCase;
  observation: Observation;
}

export interface Sifting {
  rack: Rack;
  group: CaseGroup;
  bulk: Bulk;
  lab: Lab;
  setup: unknown;
  signal: AbortSignal;
}

/** Cases of one shape keep in step, so that their lanes agree on every address and end together. */
function byShape(bulk: Bulk, from: number, to: number): Map<number, number[]> {
  const shapes = new Map<number, number[]>();
  for (let index = from; index < to; index++) {
    const shape = bulk.shape(index);
    const indexes = shapes.get(shape);
    if (indexes) indexes.push(index);
    else shapes.set(shape, [index]);
  }
  return new Map([...shapes].sort(([a], [b]) => a - b));
}

function playBatch({ rack, group, bulk, signal }: Sifting, jobs: Job[], indexes: number[]): Kin[] {
  const { ram, log } = rack;
  if (!ram) throw new Error('Only a lab with a RAM has cases in bulk');
  const data = indexes.map((index): BulkData => bulk.data(index));
  const onLoad = (lanes: readonly number[]): void =>
    lanes.forEach((lane) => ram.store(lane, data[lane].input));
  rack.powerOn();
  const batch = new Batch(
    rack,
    jobs.map((job) => ({ ...job, onLoad })),
  ).play(signal);

  const kins: Kin[] = [];
  for (const alike of log.alike(batch.cohorts.map(({ lanes }) => lanes))) {
    const [right, wrong]: number[][] = [[], []];
    for (const lane of listLanes(alike)) (ram.holds(lane, data[lane].output) ? right : wrong).push(lane);
    for (const lanes of [right, wrong].filter(({ length }) => length > 0)) {
      const [first] = lanes;
      const [cohort] = batch.cohorts.filter((each) => bitOf(each.lanes, 0, first) === 1);
      kins.push({
        indexes: lanes.map((lane) => indexes[lane]),
        testCase: group.at(indexes[first]),
        observation: batch.observation(cohort, first),
      });
    }
  }
  return kins;
}

/** Plays a range of a group, in no particular order. */
export function* sift(sifting: Sifting, from: number, to: number): Generator<Kin> {
  let jobs: Job[] = [];
  let taken: number[] = [];
  for (const indexes of byShape(sifting.bulk, from, to).values()) {
    const script = sifting.lab.script(sifting.group.at(indexes[0]), sifting.setup);
    for (let next = 0; next < indexes.length;) {
      const more = indexes.slice(next, next + LANES - taken.length);
      jobs.push({ script, lanes: laneRange(taken.length, taken.length + more.length) });
      taken = taken.concat(more);
      next += more.length;
      if (taken.length < LANES) continue;
      yield* playBatch(sifting, jobs, taken);
      [jobs, taken] = [[], []];
    }
  }
  if (taken.length > 0) yield* playBatch(sifting, jobs, taken);
}
