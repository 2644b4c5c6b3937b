import { basename } from 'node:path';
import { RAM_SIZE } from '@shared/simulation';
import { inFile, readBytes } from '../files';
import { limits } from '../limits';
import { readList } from '../memory/list';
import { imageText, likelyRadixOf, parseImage, parseImageText } from '../memory/read';
import { markedFormat } from '../memory/sniff';
import { readBench } from './bench';
import type { CaseFile } from './case-file';
import { imageCase } from './image-case';
import { readNumberList } from './number-list';
import { isOneLineForm, readOneLineForm } from './one-line';

function casesIn(bytes: Uint8Array, file: string): CaseFile {
  const source = basename(file);
  const text = imageText(bytes, file);
  if (text === undefined) return imageCase(parseImage(bytes, { file, capacity: RAM_SIZE }), source);
  if (isOneLineForm(text)) return readOneLineForm(text, source);
  const format = markedFormat(text);
  if (format === 'vhdl') return readBench(text, source);
  if (format) return imageCase(parseImageText(text, { file, capacity: RAM_SIZE }), source);
  const options = {
    capacity: RAM_SIZE,
    longestList: limits.caseFile.bytes,
    likelyRadix: likelyRadixOf(text, file),
  };
  return readNumberList(readList(text, options), source);
}

export function parseRamCases(bytes: Uint8Array, file: string): CaseFile {
  const { cases, claims, warnings } = inFile(file, () => casesIn(bytes, file));
  return { cases, claims, warnings: warnings.map((warning) => ({ ...warning, file })) };
}

/** The generator's list, its one-line form, a course bench or any memory image, told apart by content. */
export async function readRamCases(file: string): Promise<CaseFile> {
  return parseRamCases(await readBytes(file, limits.caseFile), file);
}
