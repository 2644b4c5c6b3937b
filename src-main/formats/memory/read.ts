import { denseMemory } from '@shared/memory';
import type { ImageFormat } from '@shared/memory-formats';
import { imageSays, radixSays } from '@shared/messages/images';
import { inputError, type Problem } from '@shared/problem';
import { inFile, readBytes } from '../files';
import { limits } from '../limits';
import { decodeText, refuseDocument } from '../text';
import { readCoe } from './coe';
import { note, type MemoryImage, type ReadOptions } from './image';
import { readIntelHex } from './intel-hex';
import { readList } from './list';
import { readLogisim } from './logisim';
import { readMif } from './mif';
import { readReadmem } from './readmem';
import { hasExtensionOf, looksBinary, looksLikeNumbers, markedFormat } from './sniff';
import { withoutTitle } from './title';
import { readVhdl } from './vhdl';

export interface ImageOptions extends Partial<ReadOptions> {
  /** For messages, and for the hint in its extension. */
  file?: string;
  /** Overrules what the content suggests. */
  format?: ImageFormat;
}

type TextFormat = Exclude<ImageFormat, 'bin'>;

const readers: Record<TextFormat, (text: string, options: ReadOptions) => MemoryImage> = {
  coe: readCoe,
  mif: readMif,
  readmemh: (text, options) => readReadmem(text, { radix: 16, ...options }),
  readmemb: (text, options) => readReadmem(text, { radix: 2, ...options }),
  ihex: readIntelHex,
  logisim: readLogisim,
  logisim3: readLogisim,
  csv: readList,
  list: (text, options) => readList(text, options, true),
  vhdl: readVhdl,
};

/** A web page or a PDF gives no-break spaces. */
export const plainBlanks = (text: string): string => text.replace(/[\u00a0\u2007\u202f]/g, ' ');

/** The text of an image, or undefined for raw bytes. */
export function imageText(bytes: Uint8Array, file?: string): string | undefined {
  const calledRaw = hasExtensionOf('bin', file);
  if (!calledRaw) refuseDocument(bytes, file);
  const text = plainBlanks(decodeText(bytes));
  const marked = markedFormat(text);
  // An "@" and a digit turn up in any few kilobytes of raw bytes.
  if (marked && (!looksBinary(text) || (marked !== 'readmemh' && marked !== 'vhdl'))) return text;
  return looksBinary(text) || (calledRaw && !looksLikeNumbers(text)) ? undefined : text;
}

/** Bare digits are hex where the extension or the comments are Verilog's. */
export function likelyRadixOf(text: string, file?: string): ReadOptions['likelyRadix'] {
  if (hasExtensionOf('readmemb', file)) return 2;
  const commented = /\/[/*]/.test(text) && !/[,;]/.test(text.replace(/\/[/*].*/g, ''));
  return commented || hasExtensionOf('readmemh', file) || hasExtensionOf('ihex', file) ? 16 : undefined;
}

export function parseImageText(text: string, { file, format, ...given }: ImageOptions = {}): MemoryImage {
  const options: ReadOptions = {
    capacity: given.capacity ?? limits.image.bytes,
    likelyRadix: given.likelyRadix ?? likelyRadixOf(text, file),
    name: given.name,
    ...(given.radix && { radix: given.radix }),
  };
  const marked = markedFormat(text);
  const chosen = (format ?? marked ?? 'csv') as TextFormat;
  const read = !format && marked === 'readmemh' ? readReadmem : readers[chosen];
  const body = ['csv', 'list', 'vhdl'].includes(chosen) ? { text, notes: [] } : withoutTitle(text);
  const image = inFile(file, () => read(body.text, options));
  return finished({ ...image, notes: [...body.notes, ...image.notes] }, file);
}

export function parseImage(bytes: Uint8Array, options: ImageOptions = {}): MemoryImage {
  const { file, format, capacity = limits.image.bytes } = options;
  const text =
    format === 'bin' ? undefined : format ? plainBlanks(decodeText(bytes)) : imageText(bytes, file);
  if (text !== undefined) return parseImageText(text, options);
  if (bytes.length > capacity)
    throw inputError(imageSays.outside({ address: bytes.length - 1, size: capacity }), { file });
  const notes = format || hasExtensionOf('bin', file) ? [] : [note(imageSays.takenAsRaw())];
  return finished({ ...denseMemory(Uint8Array.from(bytes)), format: 'bin', addressed: false, notes }, file);
}

export async function readImage(file: string, options: ImageOptions = {}): Promise<MemoryImage> {
  return parseImage(await readBytes(file, limits.image), { ...options, file });
}

function finished(image: MemoryImage, file?: string): MemoryImage {
  const { bytes, named, format, inferredRadix, addressed } = image;
  if (bytes.length === 0) throw inputError(imageSays.empty(), { file });
  return {
    bytes,
    named,
    format,
    inferredRadix,
    addressed,
    notes: image.notes.map((problem) => ({ ...problem, file })),
  };
}

/** Everything that was assumed in reading an image, the radix first. */
export function assumptionsIn({ inferredRadix, notes }: MemoryImage, file?: string): Problem[] {
  if (!inferredRadix) return notes;
  return [{ ...note(imageSays.valueRadix({ radix: radixSays[inferredRadix]() })), file }, ...notes];
}
