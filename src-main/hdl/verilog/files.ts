// Verilog can include and read any file, write files and run programs. This finds all that before anything is run,
// and gathers what a design may read, so that Yosys needs no file but the copies that it is given.
import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep, win32 } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { netlistSays } from '@shared/messages/netlist';
import type { Text } from '@shared/messages/text';
import { designError, toProblem } from '@shared/problem';
import { limits } from '../../formats/limits';
import { decodeText, readBytes } from '../../formats/text';
import type { DataFile, SourceFile } from '../design';
import { applyEdits, follows, type Edit, type Token } from '../vhdl/tokens';
import { tokenize } from './tokens';

export const copyName = (index: number): string => `source${index}.v`;

const writesFile = /^\$(?:writemem[bh]|dump(?:file|vars|ports)|f(?:write|display|monitor|strobe)[bho]?)$/;

function dangerAt(tokens: Token[], index: number): Text | undefined {
  const { text } = tokens[index];
  if (text === '$system' || /^"DPI(?:-C)?"$/.test(text)) return netlistSays.runsProgram();
  if (writesFile.test(text)) return designSays.writesFile();
  if (text !== '$fopen' || /^"rb?"$/.test(tokens[index + 4]?.text ?? '')) return undefined;
  return tokens[index + 2]?.kind === 'string' ? designSays.writesFile() : designSays.opensUnknown();
}

/** The string that names the file opened at `index`: there, or in a parameter that is set just once. */
function nameAt(tokens: Token[], index: number): Token | undefined {
  const at = index + (tokens[index].text === '`include' ? 1 : 2);
  if (tokens[at]?.kind !== 'word') return tokens[at]?.kind === 'string' ? tokens[at] : undefined;
  const settings = tokens.filter((_, each) => follows(tokens, each - 2, tokens[at].text, '='));
  return settings.length === 1 && settings[0].kind === 'string' ? settings[0] : undefined;
}

function isInside(folder: string, path: string): boolean {
  const real = (name: string): string =>
    existsSync(name) ? realpathSync(name) : resolve(real(dirname(name)), relative(dirname(name), name));
  const way = relative(real(resolve(folder)), real(path));
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/**
 * The sources with the files that they include, each naming the others by `copyName`, and the data that they read.
 * Throws `unsafe-source` for a design that reaches out of `folders` or must not be run.
 */
export async function withFilesRead(
  sources: SourceFile[],
  folders: string[],
): Promise<{ files: SourceFile[]; dataFiles: DataFile[] }> {
  const files = [...sources];
  const dataFiles: DataFile[] = [];

  async function editFor(file: SourceFile, tokens: Token[], index: number): Promise<Edit[]> {
    const where = { file: file.path, line: tokens[index].line };
    const refuse = (why: Text): Error => designError(why, { rule: 'unsafe-source', ...where });
    const danger = dangerAt(tokens, index);
    if (danger) throw refuse(danger);
    if (!/^(?:`include|\$readmem[bh]|\$fopen)$/.test(tokens[index].text)) return [];
    const literal = nameAt(tokens, index);
    if (!literal) throw refuse(designSays.opensUnknown());
    const name = literal.text.slice(1, -1);
    const places = [dirname(file.path), ...folders].map((folder) =>
      resolve(folder, name.replaceAll('\\\\', '/')),
    );
    const allowed =
      win32.isAbsolute(name) && !isAbsolute(name)
        ? []
        : places.filter((path) => folders.some((folder) => isInside(folder, path)));
    if (allowed[0] !== places[0]) throw refuse(designSays.readsOutside({ name }));
    const path = allowed.find(existsSync) ?? allowed[0];
    const bytes = await readBytes(path, limits.source).catch((error: unknown) => {
      throw designError(netlistSays.missingFile({ name, reason: toProblem(error).text }), where);
    });
    const rename = (copy: string): Edit[] => [{ start: literal.start, end: literal.end, text: `"${copy}"` }];
    if (tokens[index].text !== '`include') {
      if (!dataFiles.some((data) => data.path === path))
        dataFiles.push({ name: `data${dataFiles.length}.mem`, path });
      return rename(dataFiles.find((data) => data.path === path)?.name ?? name);
    }
    const known = files.findIndex((other) => resolve(other.path) === path);
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    return rename(copyName(known >= 0 ? known : files.push({ path, text: decodeText(bytes), sha256 }) - 1));
  }

  for (const [order, file] of files.entries()) {
    const tokens = tokenize(file.text);
    const edits = new Map<number, Edit>();
    for (const [index, { text }] of tokens.entries()) {
      if (/^[$`"]/.test(text))
        for (const edit of await editFor(file, tokens, index)) edits.set(edit.start, edit);
    }
    files[order] = { ...file, text: applyEdits(file.text, [...edits.values()]) };
  }
  return { files, dataFiles };
}
