// Finds the HDL sources among the files and folders that the user named.
import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { dirname, extname, join, resolve, sep } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { inputError, toProblem, type Problem } from '@shared/problem';
import { fileError } from '../formats/files';
import { limits, overLimit } from '../formats/limits';
import { decodeText, readBytes, refuseDocument } from '../formats/text';
import { isToolProject, readToolProject, type ToolProject } from '../formats/tool-project';
import type { HdlLanguage, SourceFile } from './design';
import { isStale, isVendorNetlist, pathKey, rankerFor, Standing } from './standing';

export interface FoundFile extends SourceFile {
  language: HdlLanguage;
  standing: number;
  /** A Vivado or Quartus project file lists it. */
  listed: boolean;
}

interface Search {
  files: Map<string, FoundFile>;
  /** A file in a folder that cannot be read is only a warning, since the design may not need it. */
  warnings: Problem[];
  /** Left out without a word, unless nothing else is there. */
  netlists: string[];
  bytes: number;
}

const languages = new Map<string, HdlLanguage>([
  ['.vhd', 'vhdl'],
  ['.vhdl', 'vhdl'],
  ['.v', 'verilog'],
  ['.sv', 'verilog'],
]);

const toolFolder =
  /^\.|\.(?:sim|runs|cache|gen|hw|ip_user_files)$|^(?:db|incremental_db|output_files|greybox_tmp|node_modules|__MACOSX)$/i;

export const languageOf = (path: string): HdlLanguage | undefined =>
  languages.get(extname(path).toLowerCase());

const depthOf = (path: string): number => path.split(sep).length;

/** Of two equal copies the first is taken, so the one nearer the top and with the shorter name comes first. */
const plainestFirst = (a: string, b: string): number =>
  depthOf(a) - depthOf(b) || a.length - b.length || (a < b ? -1 : 1);

/** Links are not followed: they could lead out of the folder, or round in a circle. */
async function filesUnder(root: string, { warnings }: Search): Promise<string[]> {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      if (folder === root) throw fileError(error, root);
      warnings.push(fileError(error, folder).problem);
      return [];
    });
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !toolFolder.test(entry.name)) folders.push(path);
      if (entry.name.startsWith('.')) continue;
      if (entry.isFile()) files.push(path);
      if (entry.isSymbolicLink() && languageOf(path))
        warnings.push({ kind: 'input', text: designSays.link(), file: path });
    }
    if (files.length + folders.length > limits.folder.entries) {
      throw inputError(designSays.tooManyFiles({ limit: limits.folder.entries }), { file: root });
    }
  }
  return files.sort(plainestFirst);
}

async function addSource(search: Search, path: string, rank: (text: string) => number): Promise<void> {
  const bytes = await readBytes(path, limits.source);
  refuseDocument(bytes, path);
  const text = decodeText(bytes);
  const language = languageOf(path) ?? (/\bentity\s+\w+\s+is\b/i.test(text) ? 'vhdl' : undefined);
  if (!language) throw inputError(designSays.notSource(), { file: path });
  if (isVendorNetlist(text)) return void search.netlists.push(path);

  const [standing, known] = [rank(text), search.files.get(resolve(path))];
  if (!known) search.bytes += bytes.length;
  const listed = known?.listed || standing === Standing.inProject || standing === Standing.projectTop;
  const sha256 = createHash('sha256').update(bytes).digest('hex');
  search.files.set(resolve(path), {
    path,
    text,
    language,
    sha256,
    listed,
    standing: Math.max(standing, known?.standing ?? 0),
  });
}

/** With `named`, the project file that the user chose, its sources are taken from outside the folder too. */
async function searchFolder(search: Search, folder: string, named?: ToolProject): Promise<void> {
  const warn = (error: unknown): void => void search.warnings.push(toProblem(error));
  const paths = await filesUnder(folder, search);
  const here = new Set(paths.map(pathKey));
  const absent = ({ sources }: ToolProject): string[] =>
    sources.filter((path) => languageOf(path) && !here.has(pathKey(path)));

  const projects = named ? [named] : [];
  for (const file of named ? [] : paths.filter((path) => isToolProject(path) && !isStale(folder, path))) {
    const project = await readToolProject(file).catch(warn);
    if (!project) continue;
    projects.push(project);
    const outside = absent(project).find((path) => !pathKey(path).startsWith(pathKey(folder) + sep));
    if (outside && (await stat(outside).catch(() => undefined)))
      search.warnings.push({ kind: 'input', text: designSays.listedOutside({ path: outside }), file });
  }

  const rank = rankerFor(folder, projects);
  for (const path of [...paths.filter(languageOf), ...(named ? absent(named) : [])]) {
    await addSource(search, path, (text) => rank(path, text)).catch(warn);
    if (search.bytes > limits.folder.bytes) throw overLimit(limits.folder, folder);
  }
}

/** Each path is a source, a folder, or a Vivado or Quartus project file. */
export async function findSources(paths: string[]): Promise<{ files: FoundFile[]; warnings: Problem[] }> {
  const search: Search = { files: new Map(), warnings: [], netlists: [], bytes: 0 };
  for (const path of paths) {
    const stats = await stat(path).catch((error: unknown) => Promise.reject(fileError(error, path)));
    if (stats.isDirectory()) await searchFolder(search, path);
    else if (isToolProject(path)) await searchFolder(search, dirname(path), await readToolProject(path));
    else await addSource(search, path, () => Standing.named);
    if (search.bytes > limits.folder.bytes) throw overLimit(limits.folder, path);
  }
  const { files, warnings, netlists } = search;
  if (files.size > 0) return { files: [...files.values()], warnings };
  if (warnings.length > 0) throw inputError(warnings[0].text, warnings[0]);
  throw netlists.length > 0
    ? inputError(designSays.onlyNetlist(), { file: netlists[0] })
    : inputError(designSays.noSources(), { file: paths[0] });
}
