import { once } from 'node:events';
import { byteText, hexAddress, imageFormats, type ImageFormat, type Radix } from '@shared/memory-formats';
import { imageFormatSays, imageSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import { RAM_SIZE } from '@shared/simulation';
import { note, type MemoryImage } from '../formats/memory/image';
import { assumptionsIn, readImage } from '../formats/memory/read';
import { chunksOfLines, formatForFile, imageChunks } from '../formats/memory/write';
import { writeWhole } from '../system/write-file';
import { printProblem } from './terminal';

export interface MemoryOptions {
  to?: ImageFormat;
  output?: string;
  from?: ImageFormat;
  radix?: Radix;
  name?: string;
  json?: boolean;
}

const ROW = 8;

function* listing({ format, bytes, named }: MemoryImage): Generator<string> {
  const size = `${bytes.length} ${bytes.length === 1 ? 'byte' : 'bytes'}`;
  yield `${imageFormatSays[format]().en}, ${size}\n`;
  yield `${'address'.padStart(16)}  ${'hex'.padEnd(3 * ROW)} decimal`;
  let previous = '';
  let repeating = false;
  for (let address = 0; address < bytes.length; address += ROW) {
    const row = Array.from(bytes.subarray(address, address + ROW));
    const cells = (radix: Radix, width: number): string =>
      row
        .map((byte, index) => (named[address + index] ? byteText(byte, radix) : '.').padStart(width))
        .join(' ');
    const values = `${cells(16, 2).padEnd(3 * ROW)} ${cells(10, 3)}`;
    const repeats = values === previous && address + ROW < bytes.length;
    if (!repeats) yield `${String(address).padStart(8)}${`0x${hexAddress(address)}`.padStart(8)}  ${values}`;
    else if (!repeating) yield '*'.padStart(8);
    [previous, repeating] = [values, repeats];
  }
}

/** By hand, so that a million bytes are not a million lines. */
function* json({ format, bytes, inferredRadix }: MemoryImage): Generator<string> {
  yield `{\n  "format": "${format}",`;
  if (inferredRadix) yield `  "inferredRadix": ${inferredRadix},`;
  yield '  "bytes": [';
  for (let address = 0; address < bytes.length; address += 16) {
    yield `    ${bytes.subarray(address, address + 16).join(', ')}${address + 16 < bytes.length ? ',' : ''}`;
  }
  yield '  ]\n}';
}

async function send(chunks: Uint8Array | Iterable<string>, signal: AbortSignal): Promise<void> {
  for (const chunk of chunks instanceof Uint8Array ? [chunks] : chunks) {
    signal.throwIfAborted();
    // A closed pipe aborts the signal too, which is how it should be reported.
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain', { signal }).catch(() => {});
  }
}

export async function showMemory(file: string, options: MemoryOptions, signal: AbortSignal): Promise<void> {
  const { output, from: format, radix, name } = options;
  const to = options.to ?? (output === undefined ? undefined : formatForFile(output));
  if (output !== undefined && !to)
    throw inputError(imageSays.whichFormat({ formats: imageFormats.join(', ') }), { file: output });
  if (output === undefined && to && options.json) throw inputError(imageSays.jsonAndImage());
  if (output === undefined && to === 'bin' && process.stdout.isTTY)
    throw inputError(imageSays.rawToTerminal());

  const image = await readImage(file, { format, radix, name });
  for (const problem of assumptionsIn(image, file)) printProblem(problem, 'warning');
  if (image.bytes.length > RAM_SIZE)
    printProblem({ ...note(imageSays.pastRam({ size: image.bytes.length })), file }, 'warning');

  if (output !== undefined && to) await writeWhole(output, imageChunks(image, to));
  if (options.json) await send(chunksOfLines(json(image)), signal);
  else if (output === undefined)
    await send(to ? imageChunks(image, to) : chunksOfLines(listing(image)), signal);
}
