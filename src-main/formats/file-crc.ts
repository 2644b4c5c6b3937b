import { open } from 'node:fs/promises';
import { Crc, type CrcModel } from '@shared/coding/crc';
import { fileError } from './files';

const CHUNK = 1 << 20;

/** The CRC of a file of any size, through one small buffer. */
export async function crcOfFile(file: string, model: CrcModel, signal?: AbortSignal): Promise<bigint> {
  const crc = new Crc(model);
  const buffer = Buffer.allocUnsafe(CHUNK);
  const refuse = (error: unknown): never => {
    throw fileError(error, file);
  };
  const handle = await open(file, 'r').catch(refuse);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const { bytesRead } = await handle.read(buffer, 0, CHUNK, null).catch(refuse);
      if (bytesRead === 0) return crc.value();
      crc.update(buffer.subarray(0, bytesRead));
    }
  } finally {
    await handle.close();
  }
}
