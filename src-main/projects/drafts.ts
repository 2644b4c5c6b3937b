// Copies of unsaved work, kept beside the user's settings until it is saved or given up.
import { readdir, readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { configFolder } from '../system/paths';
import { writeWhole } from '../system/write-file';
import { migrate } from './migrate';
import { validateProject } from './validate';

const draftSchema = z.object({
  name: z.string(),
  time: z.number(),
  path: z.string().optional(),
  /** The hash of the project's file when the work began, to notice that it has changed since. */
  stamp: z.string().optional(),
  project: z.unknown().transform((document) => validateProject(migrate(document, ''))),
});

export type Draft = z.infer<typeof draftSchema>;

const folder = (): string => join(configFolder(), 'drafts');
const fileOf = (id: string): string => join(folder(), `${basename(id)}.json`);

let queue: Promise<unknown> = Promise.resolve();

/** A draft that was still being written must not come back after it was discarded. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const done = queue.then(work);
  queue = done.catch(() => undefined);
  return done;
}

export function keepDraft(id: string, draft: Draft): Promise<void> {
  return inTurn(() => writeWhole(fileOf(id), JSON.stringify(draft)));
}

export function discardDraft(id: string): Promise<void> {
  return inTurn(() => rm(fileOf(id), { force: true }));
}

export async function readDraft(id: string): Promise<Draft> {
  return draftSchema.parse(JSON.parse(await readFile(fileOf(id), 'utf8')));
}

/** The newest first. One that cannot be read, such as a newer version's, is left where it is. */
export async function listDrafts(): Promise<(Draft & { id: string })[]> {
  const files = await readdir(folder()).catch(() => []);
  const ids = files.filter((file) => file.endsWith('.json')).map((file) => basename(file, '.json'));
  const drafts = await Promise.allSettled(ids.map(async (id) => ({ ...(await readDraft(id)), id })));
  return drafts
    .flatMap((draft) => (draft.status === 'fulfilled' ? [draft.value] : []))
    .sort((a, b) => b.time - a.time);
}
