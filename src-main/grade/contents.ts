// What is inside one submission, and the place where its design can be read.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { cp, mkdir, readdir, stat } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { gradeSays } from '@shared/messages/grading';
import { designError, inputError } from '@shared/problem';
import { fileError } from '../formats/files';
import { limits } from '../formats/limits';
import { languageOf } from '../hdl/search';
import { cacheFolder } from '../system/paths';
import { isClutter, type Submission } from './submissions';
import { unpackZip, zipAllowance } from './zip';

const isZip = (path: string): boolean => /\.zip$/i.test(path);
const isOtherArchive = (path: string): boolean => /\.(rar|7z|tar|tgz|gz|xz|bz2)$/i.test(path);

/** A course site wraps each student's zip in a folder, or in another zip. */
const ZIP_DEPTH = 2;

async function gather(folder: string, files: string[]): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true })).filter(({ name }) => !isClutter(name));
  for (const entry of entries.sort((a, b) => (a.name.normalize() < b.name.normalize() ? -1 : 1))) {
    if (entry.isDirectory()) await gather(join(folder, entry.name), files);
    else if (entry.isFile()) files.push(join(folder, entry.name));
  }
  return files;
}

/** Plain files only, in a fixed order. A link could lead to a classmate's design, and a pipe would never end. */
export async function filesOf(path: string): Promise<string[]> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) return await gather(path, []);
    return stats.isFile() ? [path] : [];
  } catch (error) {
    throw fileError(error, path);
  }
}

const withSlashes = (path: string): string => path.split(sep).join('/');

/** Changes when the files do, and is the same for a copy of them on another machine. */
export async function fingerprintOf(path: string, files: readonly string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const file of files) {
    try {
      const { size } = await stat(file);
      hash.update(JSON.stringify([withSlashes(relative(path, file)).normalize(), size]));
      // A larger file is never read by a check.
      if (size > (isZip(file) ? 2 * limits.zip.bytes : limits.caseFile.bytes)) continue;
      for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
    } catch (error) {
      throw fileError(error, file);
    }
  }
  return hash.digest('hex');
}

/** The folders that stand for a submission once its zips are unpacked, outermost first. */
function stagingFolders({ id }: Submission, scratch: string): string[] {
  return Array.from({ length: ZIP_DEPTH }, (_, depth) => join(scratch, `${depth}`, id));
}

/**
 * The file or folder to check: the submission itself if it has sources, else a folder in `scratch` with its zips
 * unpacked. What was the zip `a/b.zip` in the submission is the folder `a/b.zip` there.
 */
export async function stage(submission: Submission, scratch: string, signal?: AbortSignal): Promise<string> {
  const folders = stagingFolders(submission, scratch);
  const left = zipAllowance();
  for (let place = submission.path; ;) {
    const files = await filesOf(place);
    if (files.some(languageOf)) return place;
    const [zips, unpacked] = [files.filter(isZip), folders.shift()];
    if (zips.length === 0 || unpacked === undefined) {
      const archive = files.find(isOtherArchive);
      throw archive
        ? inputError(gradeSays.otherArchive(), { file: archive })
        : designError(gradeSays.noDesign());
    }
    await mkdir(unpacked, { recursive: true });
    for (const zip of zips) await unpackZip(zip, join(unpacked, relative(place, zip)), left, signal);
    place = unpacked;
  }
}

const lonePath = ({ path }: Submission, scratch: string): string => join(scratch, 'alone', basename(path));

/** A design may read the files beside it, and beside a submission that is one file lie its classmates'. */
export async function isolate(submission: Submission, place: string, scratch: string): Promise<string> {
  const stats = await stat(place);
  if (!stats.isFile() || stats.size > limits.source.bytes) return place;
  const copy = lonePath(submission, scratch);
  await cp(place, copy, { dereference: true });
  return copy;
}

/** Like `stage`, but into the user's cache, where a project can go on naming it. */
export async function unpackedCopy(submission: Submission, signal?: AbortSignal): Promise<string> {
  const fingerprint = await fingerprintOf(submission.path, await filesOf(submission.path));
  return stage(submission, join(cacheFolder(), 'unpacked', fingerprint.slice(0, 12)), signal);
}

/** Writes every path in a result from the submission's name, since a student will read it on another machine. */
export function withOwnPaths<Result>(result: Result, submission: Submission, scratch: string): Result {
  const places = [submission.path, lonePath(submission, scratch), ...stagingFolders(submission, scratch)];
  return JSON.parse(JSON.stringify(result), (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    const own = places.reduce((words, place) => words.split(place).join(submission.name), value);
    return key === 'file' ? withSlashes(own) : own;
  }) as Result;
}
