// What the main process knows of the project in the window: its file, and the draft of its unsaved work.
import { createHash, randomUUID } from 'node:crypto';
import { watch, type FSWatcher } from 'chokidar';
import { pathsOf, type Project } from '@shared/project';
import { limits } from '../formats/limits';
import { readBytes } from '../formats/text';
import { discardDraft } from '../projects/drafts';
import { startBeside } from './dialogs';
import { emit } from './events';
import { grantNamed } from './grants';
import { latest } from './latest';

interface Held {
  path?: string;
  /** The hash of the file as it was last read or written. */
  stamp?: string;
  draftId: string;
}

let held: Held = { draftId: randomUUID() };
let watcher: FSWatcher | undefined;

export const heldProject = (): Readonly<Held> => held;

/** Undefined when the file is gone. */
export async function stampOf(path: string): Promise<string | undefined> {
  const bytes = await readBytes(path, limits.project).catch(() => undefined);
  return bytes && createHash('sha256').update(bytes).digest('hex');
}

/** Stops watching, as is needed while Banco itself writes the file. */
export function releaseFile(): void {
  void watcher?.close();
  watcher = undefined;
}

export function holdFile(path: string | undefined, stamp: string | undefined): void {
  releaseFile();
  held = { ...held, path, stamp };
  if (path === undefined) return;
  startBeside(path);
  const compare = async (): Promise<void> => {
    const now = await stampOf(path);
    if (watcher === mine && now !== stamp) emit('project:changed-on-disk', { removed: now === undefined });
  };
  const mine = (watcher = watch(path, { ignoreInitial: true }));
  // Without a watch, the change is still noticed before the next save.
  mine.on('error', () => undefined);
  mine.on('ready', () => void compare()).on('all', () => void compare());
}

/** Lets go of the project and keeps its draft, as after a crash. */
export function abandonProject(): void {
  releaseFile();
  grantNamed([]);
  latest.check = latest.board = latest.replay = undefined;
  held = { draftId: randomUUID() };
}

/** The user has saved the work or given it up, so its draft goes too. */
export async function leaveProject(): Promise<void> {
  const { draftId } = held;
  abandonProject();
  await discardDraft(draftId);
}

export async function enterProject(project: Project, from: Partial<Held>): Promise<void> {
  await leaveProject();
  grantNamed(pathsOf(project));
  held.draftId = from.draftId ?? held.draftId;
  holdFile(from.path, from.stamp);
}
