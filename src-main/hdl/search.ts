// Finds the HDL sources among the files and folders that the user named.
import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { inputError, toProblem, type Problem } from '@shared/problem';
import { fileError } from '../formats/files';
import { limits } from '../formats/limits';
import { decodeText, readBytes, readTextFile, refuseDocument } from '../formats/text';
import type { HdlLanguage, SourceFile } from './design';

/** How sure it is that a file is the current source, rather than an old copy. */
export const Standing = { stale: 0, plain: 1, inProject: 2, named: 3 } as const;

export interface FoundFile extends SourceFile {
  language: HdlLanguage;
  standing: number;
}

const MOST_ENTRIES = 100_000;
const languages = new Map<string, HdlLanguage>([
  ['.vhd', 'vhdl'],
  ['.vhdl', 'vhdl'],
  ['.v', 'verilog'],
  ['.sv', 'verilog'],
]);

const toolFolder =
  /^\.|\.(?:sim|runs|cache|gen|hw|ip_user_files)$|^(?:db|incremental_db|output_files|greybox_tmp|node_modules|__MACOSX)$/i;
const staleWord = /(?:^|[^a-z])(?:old|bak|backups?|copy|copia|vecchi[oa]|orig)(?:[^a-z]|$)|\(\d+\)|~/i;
const netlistHeader =
  /Tool Version\s*:\s*Vivado|Command\s*:\s*write_v(?:hdl|erilog)|PROGRAM "Quartus|Application: netgen/;

export const languageOf = (path: string): HdlLanguage | undefined =>
  languages.get(extname(path).toLowerCase());

/** Links are not followed: they could lead out of the folder, or round in a circle. */
async function filesUnder(root: string): Promise<string[]> {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      if (folder === root) throw fileError(error, root);
      return [];
    });
    for (const entry of entries) {
      if (entry.isDirectory() && !toolFolder.test(entry.name)) folders.push(join(folder, entry.name));
      if (entry.isFile() && !entry.name.startsWith('.')) files.push(join(folder, entry.name));
    }
    if (files.length + folders.length > MOST_ENTRIES) {
      throw inputError(designSays.tooManyFiles({ limit: MOST_ENTRIES }), { file: root });
    }
  }
  return files.sort();
}

/** The sources that a Vivado or Quartus project file lists. */
async function listedIn(project: string): Promise<string[]> {
  const text = await readTextFile(project, limits.project).catch(() => '');
  const sources = `${basename(project, extname(project))}.srcs`;
  const vivado = [...text.matchAll(/<File Path="([^"]+)"/g)].map(([, path]) =>
    path.replace('$PSRCDIR', sources).replace('$PPRDIR', '.'),
  );
  const quartus = [
    ...text.matchAll(/^[ \t]*set_global_assignment -name \w*(?:VHDL|VERILOG)_FILE +"?([^"\n]+)/gm),
  ];
  return [...vivado, ...quartus.map(([, path]) => path.trim())].map((path) =>
    resolve(dirname(project), path),
  );
}

async function readSource(path: string, standing: number): Promise<FoundFile> {
  const bytes = await readBytes(path, limits.source);
  refuseDocument(bytes, path);
  const text = decodeText(bytes);
  const language = languageOf(path) ?? (/\bentity\s+\w+\s+is\b/i.test(text) ? 'vhdl' : undefined);
  if (!language) throw inputError(designSays.notSource(), { file: path });
  return { path, text, language, standing, sha256: createHash('sha256').update(bytes).digest('hex') };
}

async function searchFolder(folder: string, unreadable: Problem[]): Promise<FoundFile[]> {
  const paths = await filesUnder(folder);
  const projects = paths.filter((path) => /\.(?:xpr|qsf)$/i.test(path));
  const listed = new Set((await Promise.all(projects.map(listedIn))).flat());
  const found: FoundFile[] = [];
  for (const path of paths.filter(languageOf)) {
    const unlisted = staleWord.test(relative(folder, path)) ? Standing.stale : Standing.plain;
    try {
      const file = await readSource(path, listed.has(resolve(path)) ? Standing.inProject : unlisted);
      if (!netlistHeader.test(file.text.slice(0, 3000))) found.push(file);
    } catch (error) {
      unreadable.push(toProblem(error));
    }
  }
  return found;
}

/** A file in a folder that cannot be read is only a warning, since the design may not need it. */
export async function findSources(paths: string[]): Promise<{ files: FoundFile[]; warnings: Problem[] }> {
  const files = new Map<string, FoundFile>();
  const warnings: Problem[] = [];
  for (const path of paths) {
    const stats = await stat(path).catch((error: unknown) => Promise.reject(fileError(error, path)));
    const found = stats.isDirectory()
      ? await searchFolder(path, warnings)
      : [await readSource(path, Standing.named)];
    for (const file of found) {
      if (file.standing > (files.get(resolve(file.path))?.standing ?? -1))
        files.set(resolve(file.path), file);
    }
  }
  if (files.size > 0) return { files: [...files.values()], warnings };
  const [why = { text: designSays.noSources(), file: paths[0] }] = warnings;
  throw inputError(why.text, { file: why.file });
}
