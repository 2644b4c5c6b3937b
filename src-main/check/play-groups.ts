// Shares cases out among the workers. The shares do not depend on the number of cores, so neither does a report.
import { setMaxListeners } from 'node:events';
import type { EngineName } from '@shared/labs/names';
import { LANES } from '../engines/netlist/lanes/lanes';
import { poolSize, runTask } from '../system/pool';
import { casesAtOnce } from './engines';
import { siftCasesTask } from './netlist/sift-cases.task';
import type { PlannedGroup, Recipe } from './plan';
import { playCasesTask, type Slice } from './play-cases.task';
import { PATIENCE, type StationData } from './station';
import { addTally, emptyTally, type Tally } from './tally';

const LEAST_SHARES = 8;
/** A share for the sieve has enough cases to fill its lanes with like ones, and is still over within seconds. */
const [FEWEST_SIFTED, MOST_SIFTED] = [20 * LANES, 2048 * LANES];

interface Portion {
  task: typeof playCasesTask;
  slices: Slice[];
}

function* siftedShares({ name, count }: PlannedGroup): Generator<Portion> {
  const even = LANES * Math.ceil(count / LEAST_SHARES / LANES);
  const size = Math.min(MOST_SIFTED, Math.max(FEWEST_SIFTED, even));
  for (let from = 0; from < count; from += size) {
    yield { task: siftCasesTask, slices: [{ group: name, from, to: Math.min(count, from + size) }] };
  }
}

function* shareOut(groups: PlannedGroup[], engine: EngineName): Generator<Portion> {
  const isSifted = ({ bulk }: PlannedGroup): boolean => engine === 'netlist' && bulk !== undefined;
  const even = Math.ceil(casesIn(groups.filter((group) => !isSifted(group))) / LEAST_SHARES);
  const size = Math.min(casesAtOnce[engine], engine === 'netlist' ? LANES * Math.ceil(even / LANES) : even);
  let slices: Slice[] = [];
  let room = size;
  function* flush(): Generator<Portion> {
    if (slices.length > 0) yield { task: playCasesTask, slices };
    [slices, room] = [[], size];
  }

  for (const group of groups.filter(({ chained }) => !chained)) {
    if (isSifted(group)) {
      yield* flush();
      yield* siftedShares(group);
      continue;
    }
    for (let from = 0; from < group.count;) {
      const to = Math.min(group.count, from + room);
      const cases = group.listed
        ? Array.from({ length: to - from }, (_, offset) => group.at(from + offset))
        : undefined;
      slices.push({ group: group.name, from, to, cases });
      room -= to - from;
      from = to;
      if (room === 0) yield* flush();
    }
  }
  yield* flush();
  for (const { name, count, chained } of groups) {
    if (chained) yield { task: playCasesTask, slices: [{ group: name, from: 0, to: count }] };
  }
}

export const casesIn = (groups: PlannedGroup[]): number => groups.reduce((sum, { count }) => sum + count, 0);

/** `onProgress` is told how many cases are done. */
export async function playGroups(
  station: StationData,
  recipe: Recipe,
  groups: PlannedGroup[],
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Tally> {
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const tally = emptyTally();
  const underWay: Promise<Tally>[] = [];
  let done = 0;

  const begin = ({ task, slices }: Portion): void => {
    let counted = 0;
    const advance = (count: number): void => {
      done += count - counted;
      counted = count;
      onProgress(done);
    };
    const share = runTask(task, { station, recipe, slices }, { signal: stopper.signal, onProgress: advance });
    // A failure is thrown when the share's turn comes to be added.
    share.then(
      () => advance(slices.reduce((sum, { from, to }) => sum + to - from, 0)),
      () => undefined,
    );
    underWay.push(share);
  };

  signal.throwIfAborted();
  signal.addEventListener('abort', stop);
  setMaxListeners(0, stopper.signal);
  try {
    const shares = shareOut(groups, station.rig.engine);
    while (tally.strain < PATIENCE) {
      while (underWay.length < 4 * poolSize()) {
        const next = shares.next();
        if (next.done) break;
        begin(next.value);
      }
      const oldest = underWay.shift();
      if (!oldest) break;
      addTally(tally, await oldest);
    }
    return tally;
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
    await Promise.allSettled(underWay);
  }
}
