import { Readable } from 'node:stream';
import { writeFile } from 'atomically';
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

/** Replaces a file with all of `data`, or leaves it as it was. */
export async function writeWhole(path: string, data: string | Uint8Array | Iterable<string>): Promise<void> {
  const chunks = Readable.from(typeof data === 'string' || data instanceof Uint8Array ? [data] : data);
  try {
    // Given anything but a stream, the library writes once and misses the short write of a disk that fills up.
    await writeFile(path, chunks, { timeout: 1000 });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw inputError(writeSays.failed({ reason: reasons[code]?.() ?? message }), { file: path });
  }
}
