// Shares cases out among the workers. The shares do not depend on the number of cores, so neither does a report.
import { setMaxListeners } from 'node:events';
import { poolSize, runTask } from '../system/pool';
import { casesAtOnce } from './engines';
import type { PlannedGroup, Recipe } from './plan';
import { playCasesTask, type Slice } from './play-cases.task';
import { PATIENCE, type StationData } from './station';
import { addTally, emptyTally, type Tally } from './tally';

const LEAST_SHARES = 8;

function* shareOut(groups: PlannedGroup[], size: number): Generator<Slice[]> {
  let slices: Slice[] = [];
  let room = size;
  for (const group of groups.filter(({ chained }) => !chained)) {
    for (let from = 0; from < group.count;) {
      const to = Math.min(group.count, from + room);
      const cases = group.listed
        ? Array.from({ length: to - from }, (_, offset) => group.at(from + offset))
        : undefined;
      slices.push({ group: group.name, from, to, cases });
      room -= to - from;
      from = to;
      if (room > 0) continue;
      yield slices;
      [slices, room] = [[], size];
    }
  }
  if (slices.length > 0) yield slices;
  for (const { name, count, chained } of groups) if (chained) yield [{ group: name, from: 0, to: count }];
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
  const size = Math.min(casesAtOnce[station.rig.engine], Math.ceil(casesIn(groups) / LEAST_SHARES));
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const tally = emptyTally();
  const underWay: Promise<Tally>[] = [];
  let done = 0;

  const begin = (slices: Slice[]): void => {
    let counted = 0;
    const advance = (count: number): void => {
      done += count - counted;
      counted = count;
      onProgress(done);
    };
    const share = runTask(
      playCasesTask,
      { station, recipe, slices },
      { signal: stopper.signal, onProgress: advance },
    );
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
    const shares = shareOut(groups, size);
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
