// The CRC lab's files: commands are one frame a line, and references and results one CRC a line, all in binary.
import type { CrcLine } from '@shared/labs/crc-files';
import type { Frame } from '@shared/labs/crc-spi';
import { crcFileSays as say } from '@shared/messages/crc-files';
import type { Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import { inFile } from './files';
import { limits } from './limits';
import { HASH_COMMENT, missingNumber } from './table';
import { excerpt, linesOf, readTextFile } from './text';

export interface CommandLine extends Frame {
  line: number;
}

interface Kind {
  what: Text;
  width: number;
  stray: RegExp;
}

const kinds = {
  commands: { what: say.frame(), width: 32, stray: /[^01]/u },
  reference: { what: say.crc(), width: 16, stray: /[^01]/u },
  // A bench writes whatever was on MISO.
  results: { what: say.crc(), width: 16, stray: /[^01uxzwlh-]/iu },
} satisfies Record<string, Kind>;

const COMMENT = new RegExp(String.raw`${HASH_COMMENT}|//|(?:^|\s)--(?=\s|\p{L}{2})`, 'u');
const SEPARATORS = /[\s_,;|"']/g;

/** Words rather than a damaged value: mostly not binary, and not to be taken for hex or a simulator's letters. */
function isTitle(digits: string): boolean {
  const binary = digits.replace(/[^01]/g, '').length;
  if (2 * binary >= digits.length || missingNumber.test(digits) || !kinds.results.stray.test(digits))
    return false;
  return /[^\P{L}a-fx]/iu.test(digits) || !/[\p{L}\p{N}]/u.test(digits);
}

/** Without its comment, and without a column of remarks after the value. */
function digitsOf(line: string): string {
  const cells = line
    .split(COMMENT, 1)[0]
    .split(/[,;\t]/)
    .map((cell) => cell.replace(SEPARATORS, ''));
  const remark = cells.findIndex((cell) => /\p{L}{2}/u.test(cell) && isTitle(cell));
  const value = cells.slice(0, Math.max(remark, 0)).join('');
  return /^[01]{16,}$/.test(value) ? value : cells.join('');
}

function parseLines(text: string, kind: Kind): CrcLine[] {
  const { what, width, stray } = kind;
  const values: CrcLine[] = [];
  for (const { line, text: whole } of linesOf(text)) {
    const bare = whole.replace(SEPARATORS, '');
    const digits = bare.length === width && !stray.test(bare) ? bare : digitsOf(whole);
    if (digits === '' || (values.length === 0 && isTitle(digits))) continue;
    const character = stray.exec(digits)?.[0];
    if (character)
      throw inputError(say.notBinary({ character, text: excerpt(whole), what, width }), { line });
    if (digits.length !== width) {
      const says = digits.length < width ? say.shortLine : say.longLine;
      throw inputError(says({ count: digits.length, what, width }), { line });
    }
    values.push({ line, bits: digits.toUpperCase() });
  }
  if (values.length === 0) throw inputError(say.noLines({ what, width }));
  return values;
}

export function parseCommands(text: string): CommandLine[] {
  return parseLines(text, kinds.commands).map(({ line, bits }) => {
    const frame = parseInt(bits, 2);
    return { line, command: frame >>> 24, address: (frame >>> 16) & 0xff, data: frame & 0xffff };
  });
}

export const parseCrcs = (text: string, kind: 'reference' | 'results'): CrcLine[] =>
  parseLines(text, kinds[kind]);

export async function readCommands(file: string): Promise<CommandLine[]> {
  const text = await readTextFile(file, limits.caseFile);
  return inFile(file, () => parseCommands(text));
}

export async function readCrcs(file: string, kind: 'reference' | 'results'): Promise<CrcLine[]> {
  const text = await readTextFile(file, limits.caseFile);
  return inFile(file, () => parseCrcs(text, kind));
}

export const binary = (value: number, width = 16): string => value.toString(2).padStart(width, '0');

/** Lines end in CRLF, as in the files that students exchange. */
export const writeLines = (lines: string[]): string => lines.map((line) => `${line}\r\n`).join('');

export function writeCommands(frames: Frame[]): string {
  return writeLines(
    frames.map(({ command, address, data }) => binary(command, 8) + binary(address, 8) + binary(data)),
  );
}
