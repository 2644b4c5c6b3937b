import type { Memory } from '@shared/memory';
import { imageFormats, type ImageFormat } from '@shared/memory-formats';
import { writeCoe } from './coe';
import { writeIntelHex } from './intel-hex';
import { writeCsv, writeList } from './list';
import { writeLogisim, writeLogisim3 } from './logisim';
import { writeMif } from './mif';
import { writeReadmem } from './readmem';
import { hasExtensionOf } from './sniff';
import { writeVhdl } from './vhdl';

const CHUNK = 65_536;

const writers: Record<Exclude<ImageFormat, 'bin'>, (memory: Memory) => Iterable<string>> = {
  coe: writeCoe,
  mif: writeMif,
  readmemh: (memory) => writeReadmem(memory, 16),
  readmemb: (memory) => writeReadmem(memory, 2),
  ihex: writeIntelHex,
  logisim: writeLogisim,
  logisim3: writeLogisim3,
  csv: writeCsv,
  list: writeList,
  vhdl: writeVhdl,
};

/** In pieces, since the text of a large image can be longer than a string may be. */
export function* chunksOfLines(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function imageChunks(memory: Memory, format: ImageFormat): Uint8Array | Iterable<string> {
  return format === 'bin' ? memory.bytes : chunksOfLines(writers[format](memory));
}

export function writeImage(memory: Memory, format: ImageFormat): Buffer {
  const chunks = imageChunks(memory, format);
  return Buffer.from(chunks instanceof Uint8Array ? chunks : [...chunks].join(''));
}

export function formatForFile(file: string): ImageFormat | undefined {
  return imageFormats.find((format) => hasExtensionOf(format, file));
}
