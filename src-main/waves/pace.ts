import { setImmediate } from 'node:timers/promises';

const TURN_MS = 8;
const ITEMS_A_LOOK = 256;

/** Walks a long list on the main thread, giving way to other work every few milliseconds, until `visit` says true. */
export async function walkPaced<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => boolean | undefined,
  signal?: AbortSignal,
): Promise<Item | undefined> {
  let count = 0;
  let turnEnds = performance.now() + TURN_MS;
  for (const item of items) {
    if (visit(item)) return item;
    if (++count % ITEMS_A_LOOK !== 0 || performance.now() < turnEnds) continue;
    await setImmediate();
    signal?.throwIfAborted();
    turnEnds = performance.now() + TURN_MS;
  }
  return undefined;
}
