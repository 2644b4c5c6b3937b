import { isUtf8 } from 'node:buffer';
import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getFileNameLowLevel, openPromise, type Entry, type ZipFile } from 'yauzl';
import { Crc } from '@shared/coding/crc';
import { crcModelNamed } from '@shared/coding/crc-names';
import { gradeSays } from '@shared/messages/grading';
import { BancoError, designError, inputError } from '@shared/problem';
import { fileError } from '../formats/files';
import { limits, overLimit } from '../formats/limits';
import { excerpt } from '../formats/text';
import { isClutter, portableName } from './submissions';

/** What is left of the limits. The zips of one submission share it, so that nesting them gains nothing. */
interface Allowance {
  bytes: number;
  entries: number;
}

export const zipAllowance = (): Allowance => ({ bytes: limits.zip.bytes, entries: limits.zip.entries });

const FILE_KIND = 0o170000;
const LINK = 0o120000;

/** macOS writes UTF-8 names without saying so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString();
  return getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

/** The steps of an entry's path. None for what is not unpacked: folders, links and clutter. */
function stepsOf(entry: Entry, file: string): string[] {
  const name = nameOf(entry);
  const steps = name.split(/[\\/]/);
  if (/^([\\/]|[a-z]:)/i.test(name) || steps.includes('..')) {
    throw designError(gradeSays.zipLeaves({ entry: excerpt(name) }), { file, rule: 'unsafe-source' });
  }
  const named = steps.filter((step) => step !== '' && step !== '.');
  const isLink = ((entry.externalFileAttributes >>> 16) & FILE_KIND) === LINK;
  return isLink || steps.at(-1) === '' || named.some(isClutter) ? [] : named.map(portableName);
}

/** Every entry is looked at before any is written. The reader holds each to the size that it declares. */
async function plan(zip: ZipFile, file: string, left: Allowance): Promise<Map<string, Entry>> {
  left.entries -= zip.entryCount;
  if (left.entries < 0) {
    throw designError(gradeSays.zipEntries({ count: limits.zip.entries.toLocaleString('en') }), { file });
  }
  const files = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) {
    const steps = stepsOf(entry, file);
    left.bytes -= entry.uncompressedSize;
    if (left.bytes < 0) throw designError(overLimit(limits.zip).problem.text, { file });
    if (steps.length === 0) continue;
    if (!entry.canDecodeFileData()) throw inputError(gradeSays.zipLocked(), { file });
    files.set(join(...steps), entry);
  }
  return files;
}

async function extract(zip: ZipFile, entry: Entry, target: string, signal?: AbortSignal): Promise<boolean> {
  const crc = new Crc(crcModelNamed('CRC-32/ISO-HDLC'));
  async function* summed(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      crc.update(chunk);
      yield chunk;
    }
  }
  await mkdir(dirname(target), { recursive: true });
  await pipeline(await zip.openReadStreamPromise(entry), summed, createWriteStream(target), { signal });
  return crc.value() === BigInt(entry.crc32);
}

/** Writes plain files under `folder`, and nothing else. A zip that is itself at fault gives a design error. */
export async function unpackZip(
  file: string,
  folder: string,
  left: Allowance,
  signal?: AbortSignal,
): Promise<void> {
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(file, { autoClose: false, decodeStrings: false });
    for (const [path, entry] of await plan(zip, file, left)) {
      if (await extract(zip, entry, join(folder, path), signal)) continue;
      throw designError(gradeSays.zipBroken({ reason: gradeSays.zipChecksum({ entry: excerpt(path) }) }), {
        file,
      });
    }
  } catch (error) {
    signal?.throwIfAborted();
    // A full disk or a missing permission is no fault of the submission.
    if (error instanceof BancoError || (error as NodeJS.ErrnoException).syscall) throw fileError(error, file);
    throw designError(gradeSays.zipBroken({ reason: (error as Error).message }), { file });
  } finally {
    zip?.close();
  }
}
