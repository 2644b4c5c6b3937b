import { open, type FileHandle } from 'node:fs/promises';
import { fileSays } from '@shared/messages/files';
import { BancoError, inputError } from '@shared/problem';
import { overLimit, type Limit } from './limits';

const CHUNK = 65_536;

const causes = new Map([
  ['ENOENT', fileSays.notFound],
  ['ENOTDIR', fileSays.notFound],
  ['EISDIR', fileSays.isFolder],
  ['EACCES', fileSays.forbidden],
  ['EPERM', fileSays.forbidden],
  ['EROFS', fileSays.forbidden],
  ['EBUSY', fileSays.busy],
  ['ENOSPC', fileSays.diskFull],
]);

/** What the system said about a file, as a sentence. */
export function fileError(error: unknown, file: string): BancoError {
  if (error instanceof BancoError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return inputError(causes.get(code)?.() ?? fileSays.unusable({ reason: message }), { file });
}

/** Opens a file that is known to be within the limit, for a reader that streams. The caller closes it. */
export async function openWithin(file: string, limit: Limit): Promise<{ handle: FileHandle; size: number }> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file, 'r');
    const stats = await handle.stat();
    if (stats.isDirectory()) throw inputError(fileSays.isFolder(), { file });
    if (stats.size > limit.bytes) throw overLimit(limit, file);
    return { handle, size: stats.size };
  } catch (error) {
    await handle?.close();
    throw fileError(error, file);
  }
}

export async function readBytes(file: string, limit: Limit): Promise<Buffer> {
  const { handle, size } = await openWithin(file, limit);
  try {
    // A pipe has no size and a file can grow, so the limit is kept while reading as well.
    let buffer = Buffer.allocUnsafe(size + CHUNK);
    let filled = 0;
    for (;;) {
      const { bytesRead } = await handle.read(buffer, filled, buffer.length - filled, null);
      if (bytesRead === 0) return buffer.subarray(0, filled);
      filled += bytesRead;
      if (filled > limit.bytes) throw overLimit(limit, file);
      if (filled === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * filled, limit.bytes + 1));
    }
  } catch (error) {
    throw fileError(error, file);
  } finally {
    await handle.close();
  }
}

/** Runs a reader that knows only lines, and adds the file's name to its errors. */
export function inFile<Result>(file: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof BancoError)
      throw new BancoError({ ...error.problem, file: error.problem.file ?? file });
    throw error;
  }
}
