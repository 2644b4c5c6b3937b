import { checkRequest } from '@shared/check-options';
import type { Machine } from '@shared/waves/machine';
import { runTask } from '../system/pool';
import { openSession } from './session';
import { tourTask } from './tour.task';

const toured = new Map<string, Machine[]>();

/** The whole diagrams of a built-in design. They come from playing its model, so they cannot disagree with it. */
export async function machinesOfBuiltin(builtin: string, signal?: AbortSignal): Promise<Machine[]> {
  const known = toured.get(builtin);
  if (known) return known;
  const session = await openSession(checkRequest({ builtin }), { signal });
  try {
    const machines = await runTask(tourTask, session.station, { signal });
    toured.set(builtin, machines);
    return machines;
  } finally {
    await session.close();
  }
}
