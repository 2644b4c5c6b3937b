// The libraries for this write once and miss the short write of a disk that fills up, so they rename half a file.
import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { writeSays } from '@shared/messages/desktop';
import type { Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';

const reasons: Record<string, () => Text> = {
  ENOSPC: writeSays.full,
  EDQUOT: writeSays.full,
  EFBIG: writeSays.full,
  EACCES: writeSays.denied,
  EPERM: writeSays.denied,
  EROFS: writeSays.denied,
  EISDIR: writeSays.folder,
};

type Data = string | Uint8Array | Iterable<string>;

/** On Windows, a virus scanner or a sync client holds a new file for a moment. */
async function renamePatiently(
  from: string,
  to: string,
  tries = process.platform === 'win32' ? 10 : 1,
): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (tries === 1) throw error;
    await pause(100);
    await renamePatiently(from, to, tries - 1);
  }
}

async function replace(target: string, temporary: string, data: Data): Promise<void> {
  const old = await stat(target).catch(() => undefined);
  // A device or a pipe, such as /dev/stdout, must not be renamed over.
  if (old && !old.isFile()) return writeFile(target, data);
  if (old) await access(target, constants.W_OK);
  else await mkdir(dirname(target), { recursive: true });
  const file = await open(temporary, 'wx', old?.mode);
  try {
    await writeFile(file, data);
    await file.sync();
  } finally {
    await file.close();
  }
  await renamePatiently(temporary, target);
}

/** Replaces a file with all of `data`, or leaves it as it was. */
export async function writeWhole(path: string, data: Data): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.banco-${randomBytes(6).toString('hex')}.tmp`);
  try {
    await replace(target, temporary, data);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const { code = '', syscall, message } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    throw inputError(writeSays.failed({ reason: reasons[code]?.() ?? message }), { file: path });
  }
}
