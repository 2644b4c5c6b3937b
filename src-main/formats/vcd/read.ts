import { fileError, openWithin } from '../files';
import { limits, overLimit, type Limit } from '../limits';
import { VcdParser, type Waveform } from './parser';

const CHUNK_BYTES = 2 ** 16;
const CHUNKS_A_REPORT = 64;

export interface ReadOptions {
  signal?: AbortSignal;
  /** The part of the file that has been read, from 0 to 1. */
  onProgress?: (part: number) => void;
  limit?: Limit;
}

/** Reads a VCD file as a stream, on the calling thread. The window uses `readVcdTask` instead. */
export async function readVcd(file: string, options: ReadOptions = {}): Promise<Waveform> {
  const { signal, onProgress, limit = limits.waveform } = options;
  const { handle, size } = await openWithin(file, limit);
  const parser = new VcdParser(file);
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (let total = 0, chunks = 1; ; chunks++) {
      signal?.throwIfAborted();
      const { bytesRead } = await handle.read(chunk, 0, CHUNK_BYTES, null).catch((error: unknown) => {
        throw fileError(error, file);
      });
      if (bytesRead === 0) return parser.end();
      // A pipe has no size, and a simulation may still be writing.
      if ((total += bytesRead) > limit.bytes) throw overLimit(limit, file);
      parser.write(chunk.subarray(0, bytesRead));
      if (chunks % CHUNKS_A_REPORT === 0 && total < size) onProgress?.(total / size);
    }
  } finally {
    await handle.close();
  }
}
