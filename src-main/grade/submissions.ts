import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { gradeSays } from '@shared/messages/grading';
import { inputError } from '@shared/problem';
import { fileError } from '../formats/files';

export interface Submission {
  name: string;
  /** The name, made fit to be a file's on any system, and unlike any other in the class. */
  id: string;
  path: string;
}

/** The first of `count` equal shares is 1. */
export interface Shard {
  index: number;
  count: number;
}

/** What operating systems and editors leave in a folder. */
export const isClutter = (name: string): boolean =>
  /^(\.|~\$|(__MACOSX|Thumbs\.db|desktop\.ini)$)/i.test(name);

/** One step of a path, without what Windows forbids or would take for a device or a hidden stream. */
export function portableName(name: string): string {
  return name
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}]|[. ]$/gu, '_')
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_');
}

function identify(names: string[]): string[] {
  const fitted = names.map((name) => [...portableName(name)].slice(0, 50).join(''));
  const uses = new Map<string, number>();
  for (const id of fitted) uses.set(id.toLowerCase(), (uses.get(id.toLowerCase()) ?? 0) + 1);
  return fitted.map((id, index) => {
    if (id === names[index] && uses.get(id.toLowerCase()) === 1) return id;
    return `${id}-${createHash('sha256').update(names[index]).digest('hex').slice(0, 8)}`;
  });
}

async function namesIn(folder: string): Promise<string[]> {
  try {
    if ((await stat(folder)).isFile()) throw inputError(gradeSays.notAFolder(), { file: folder });
    return await readdir(folder);
  } catch (error) {
    throw fileError(error, folder);
  }
}

/**
 * Each file or subfolder, but for `ours`, the run's own outputs. The order is the same on every system, whatever its
 * language and however it stores accents, since shards on different machines must agree on it.
 */
export async function listSubmissions(folder: string, ours: readonly string[] = []): Promise<Submission[]> {
  const entries = (await namesIn(folder))
    .filter((name) => !isClutter(name))
    .map((name) => ({ name: name.normalize('NFC'), path: resolve(join(folder, name)) }))
    .filter(({ path }) => !ours.some((own) => resolve(own) === path))
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  if (entries.length === 0) throw inputError(gradeSays.noSubmissions(), { file: folder });
  const ids = identify(entries.map(({ name }) => name));
  return entries.map((entry, index) => ({ ...entry, id: ids[index] }));
}

export function shardOf(submissions: readonly Submission[], { index, count }: Shard): Submission[] {
  return submissions.filter((_, position) => position % count === index - 1);
}
