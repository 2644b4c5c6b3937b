import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { boardImageSays } from '@shared/messages/board-images';
import type { Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import { limits } from '../../formats/limits';
import { readBytes, refuseDocument } from '../../formats/text';
import { readHeader, type ImageKind } from './headers';

/** The size of an uncompressed image for the board's 10CL025. */
export const UNCOMPRESSED_BYTES = 718_569;
/** Half of what the lab's designs compress to. */
const IMPLAUSIBLY_SMALL = 100_000;
/** FAT, as on a USB stick, keeps times to two seconds, and a checkout writes its files one after another. */
const SAME_TIME_MS = 2000;

/** The bytes that were inspected are the ones that get loaded, even if the file is rebuilt meanwhile. */
export interface Image {
  file: string;
  kind: ImageKind;
  part?: string;
  bytes: Buffer;
}

export async function readImage(file: string, target: 'fpga' | 'mcu'): Promise<Image> {
  const bytes = Buffer.from(await readBytes(file, limits.firmware));
  const refuse = (why: Text): Error => inputError(why, { file });
  if (bytes.length === 0) throw refuse(boardImageSays.empty());
  refuseDocument(bytes, file);
  const header = readHeader(bytes);
  if (target === 'mcu' && header?.kind !== 'elf') throw refuse(boardImageSays.notFirmware());
  if (!header) throw refuse(boardImageSays.notFpga());
  if (target === 'fpga' && header.kind === 'elf') throw refuse(boardImageSays.firmwareForFpga());
  if (header.defect) throw refuse(header.defect);
  return { file, kind: header.kind, part: header.part, bytes };
}

export function describeImage({ file, kind, part, bytes }: Image): Text {
  const name = boardImageSays[kind]();
  return boardImageSays.summary({
    file: basename(file),
    kind: part ? boardImageSays.forPart({ kind: name, part }) : name,
    size: Math.ceil(bytes.length / 1000),
  });
}

/** An .rbf does not name its part, so a warning about its size is all that can be given. */
export function oddSize({ file, bytes }: Image): Text | undefined {
  const plausible = bytes.length >= IMPLAUSIBLY_SMALL && bytes.length <= UNCOMPRESSED_BYTES;
  return plausible ? undefined : boardImageSays.oddSize({ file: basename(file) });
}

async function savedAt(file: string): Promise<number> {
  return (await stat(file).catch(() => undefined))?.mtimeMs ?? 0;
}

/** A warning that names the newest source, if that was saved after the image was built. */
export async function staleness(file: string, sources: readonly string[]): Promise<Text | undefined> {
  const times = await Promise.all(sources.map(savedAt));
  const newest = Math.max(...times);
  if (newest <= (await savedAt(file)) + SAME_TIME_MS) return undefined;
  return boardImageSays.stale({ file: basename(file), source: basename(sources[times.indexOf(newest)]) });
}
