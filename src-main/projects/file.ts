import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { projectFileSays } from '@shared/messages/project-file';
import { inputError } from '@shared/problem';
import { mapPaths, type Project } from '@shared/project';
import { limits, overLimit } from '../formats/limits';
import { readTextFile } from '../formats/text';
import { writeWhole } from '../system/write-file';
import { formatJson, lineOf, parseJson } from './json';
import { migrate } from './migrate';
import { validateProject } from './validate';

function absolute(path: string, file: string): string {
  const portable = path.replaceAll('\\', '/');
  // On Windows, merely looking at such a path signs the user in to the computer that it names.
  if (portable.startsWith('//')) throw inputError(projectFileSays.networkPath({ path }), { file });
  // macOS writes an accent apart from its letter, and Git or a zip may join the two again in the file's name.
  const spellings = [portable, portable.normalize('NFC'), portable.normalize('NFD')];
  const paths = [...new Set(spellings)].map((spelling) => resolve(dirname(file), spelling));
  return (paths.length > 1 && paths.find((each) => existsSync(each))) || paths[0];
}

export function parseProject(text: string, file: string): Project {
  const document = migrate(parseJson(text, file), file);
  const project = validateProject(document, (path) => ({ file, line: lineOf(text, path) }));
  return mapPaths(project, (path) => absolute(path, file));
}

/** Reads a `.banco` file and nothing else. The project that it gives has absolute paths. */
export async function openProject(file: string): Promise<Project> {
  return parseProject(await readTextFile(file, limits.project), file);
}

function sorted<Value>(record: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same project always gives the same text, however it was put together. */
export function formatProject(project: Project, file: string): string {
  const portable = (path: string): string => relative(dirname(file), path).replaceAll(sep, '/') || '.';
  const document = mapPaths(validateProject(project), portable);
  const { settings, views } = document;
  const ordered = { ...settings, pins: sorted(settings.pins), rules: sorted(settings.rules) };
  return `${formatJson({ ...document, settings: ordered, views: sorted(views) })}\n`;
}

export async function saveProject(project: Project, file: string): Promise<void> {
  const text = formatProject(project, file);
  // A file past the limit could never be opened again.
  if (Buffer.byteLength(text) > limits.project.bytes) throw overLimit(limits.project, file);
  await writeWhole(file, text);
}
