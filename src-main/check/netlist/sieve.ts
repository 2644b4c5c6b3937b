// Judging a case takes longer than playing it in a lane. So lanes that did just the same at their pins, and that all
// left the right bytes in memory or all did not, share the verdict that the lab's rules give the first of them.
import type { LabCase } from '@shared/labs/names';
import type { Observation, Script } from '@shared/simulation';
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
function byShape(bulk: Bulk, from: number, to: number): number[][] {
  const shapes = new Map<number, number[]>();
  let [last, indexes]: [number, number[]] = [NaN, []];
  for (let index = from; index < to; index++) {
    const shape = bulk.shape(index);
    if (shape !== last) shapes.set((last = shape), (indexes = shapes.get(shape) ?? []));
    indexes.push(index);
  }
  return [...shapes].sort(([a], [b]) => a - b).map(([, each]) => each);
}

/** The script that all cases of a shape share. */
function withoutData({ steps }: Script): Script {
  return { steps: steps.map((step) => (step.op === 'load' ? { ...step, blocks: [] } : step)) };
}

function playBatch(
  { rack, group, signal }: Sifting,
  jobs: Job[],
  indexes: number[],
  data: BulkData[],
): Kin[] {
  const { ram, log } = rack;
  if (!ram) throw new Error('Only a lab with a RAM has cases in bulk');
  const onLoad = (lanes: readonly number[]): void => {
    for (const lane of lanes) ram.store(lane, data[lane].input);
  };
  rack.powerOn();
  const batch = new Batch(
    rack,
    jobs.map(({ script, lanes }) => ({ script, lanes, onLoad })),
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
  const { bulk, lab, group, setup } = sifting;
  const data = Array.from({ length: LANES }, () => bulk.blank());
  const taken: number[] = [];
  let jobs: Job[] = [];
  for (const indexes of byShape(bulk, from, to)) {
    const script = withoutData(lab.script(group.at(indexes[0]), setup));
    for (let next = 0; next < indexes.length;) {
      const first = taken.length;
      for (; next < indexes.length && taken.length < LANES; next++) {
        bulk.fill(indexes[next], data[taken.push(indexes[next]) - 1]);
      }
      jobs.push({ script, lanes: laneRange(first, taken.length) });
      if (taken.length < LANES) continue;
      yield* playBatch(sifting, jobs, taken, data);
      jobs = [];
      taken.length = 0;
    }
  }
  if (taken.length > 0) yield* playBatch(sifting, jobs, taken, data);
}
