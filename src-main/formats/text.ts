import iconv from 'iconv-lite';
import { fileSays } from '@shared/messages/files';
import { inputError } from '@shared/problem';
import { detectEncoding, mixedText } from './encoding';
import { readBytes } from './files';
import type { Limit } from './limits';

export { readBytes };

/** Files that people pick by mistake, by their first bytes. */
const documents = [
  { start: 'PK\x03\x04', says: fileSays.isZip },
  { start: '\xd0\xcf\x11\xe0\xa1\xb1', says: fileSays.isOffice },
  { start: '%PDF-', says: fileSays.isPdf },
  { start: '{\\rtf', says: fileSays.isRichText },
  { start: 'version https://git-lfs', says: fileSays.isPointer },
];

const ESCAPE = '\x1b';
const unseen = new RegExp(String.raw`[\ufeff\u200b]|${ESCAPE}\[[\d;]{0,20}m`, 'g');

/** The one way from bytes to text. Every line ending becomes `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = detectEncoding(bytes);
  return tidyText((!encoding.startsWith('utf-') && mixedText(buffer)) || iconv.decode(buffer, encoding));
}

/**
 * For text that needs no decoding, such as the clipboard's. Joined files have byte-order marks in the middle,
 * a script on Windows can write CR CR LF, and `copy a+b` ends a file with Ctrl+Z. What is copied from a
 * terminal or a chat brings its colours or its code fence.
 */
export function tidyText(text: string): string {
  const tidy = text.replace(unseen, '').replace(/\r(?:\r?\n)?/g, '\n');
  return withoutFence(tidy.endsWith('\x1a') ? tidy.slice(0, -1) : tidy);
}

function withoutFence(text: string): string {
  const [opening, before] = /^(\s*)```[\w+-]*[ \t]*(?=\n)/.exec(text) ?? [];
  if (!opening) return text;
  const inside = text.slice(opening.length).trimEnd();
  return before + (inside.endsWith('```') ? inside.slice(0, -3) : inside);
}

/** Refuses a spreadsheet, a PDF and their like by name, rather than by their first odd character. */
export function refuseDocument(bytes: Uint8Array, file?: string): void {
  const head = String.fromCharCode(...bytes.subarray(0, 32));
  const document = documents.find(({ start }) => head.startsWith(start));
  if (document) throw inputError(document.says(), { file });
}

export async function readTextFile(file: string, limit: Limit): Promise<string> {
  const bytes = await readBytes(file, limit);
  refuseDocument(bytes, file);
  return decodeText(bytes);
}

/** The lines that are not blank, trimmed, one at a time and with their numbers from 1. */
export function* linesOf(text: string): Generator<{ line: number; text: string }> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const trimmed = text.slice(start, end).trim();
    if (trimmed !== '') yield { line, text: trimmed };
    start = end + 1;
  }
}

/** The user's own words, short enough to quote in a message, and with what cannot be seen spelt out. */
export function excerpt(words: string): string {
  const code = (character: string): string =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const short = words.length > 40 ? `${words.slice(0, 39)}…` : words;
  return short.replace(/[^\P{Cc}\s]|\p{Cf}/gu, (character) => `<U+${code(character)}>`);
}
