// The results folder. Each submission's result is written as it comes in, which is what lets a run resume.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { GradeRow } from '@shared/grading';
import type { Problem } from '@shared/problem';
import type { Dossier } from '../reports/page/report';
import { cacheFolder } from '../system/paths';
import { writeWhole } from '../system/write-file';
import { portableName, type Submission } from './submissions';

/** A result stands for as long as the submission, the options and Banco itself give the same `key`. */
export type Result = { key: string; dossier: Dossier } | { key?: undefined; problem: Problem };

/** From the results folder. */
export const pageOf = ({ id }: GradeRow): string => `feedback/${id}.html`;

export function defaultResultsFolder(classFolder: string): string {
  const path = resolve(classFolder);
  const hash = createHash('sha256').update(path).digest('hex').slice(0, 8);
  return join(cacheFolder(), 'grading', `${portableName(basename(path)).slice(0, 40)}-${hash}`);
}

const resultFile = (folder: string, id: string): string => join(folder, 'results', `${id}.json`);

export const saveResult = (folder: string, id: string, result: Result): Promise<void> =>
  writeWhole(resultFile(folder, id), JSON.stringify(result));

/** A result that cannot be read is no loss: its submission is checked again. */
export async function savedResult(folder: string, id: string): Promise<Result | undefined> {
  try {
    const result = JSON.parse(await readFile(resultFile(folder, id), 'utf8')) as Result;
    return (result.key === undefined ? result.problem.text : result.dossier.report.findings) && result;
  } catch {
    return undefined;
  }
}

/** Only what the table needs stays in memory. */
export function rowOf({ name, id }: Submission, result: Result): GradeRow {
  if (result.key === undefined) {
    return { name, id, verdict: 'unjudged', findings: [], figures: {}, problem: result.problem };
  }
  const { verdict, lab, figures, findings } = result.dossier.report;
  const brief = findings.map((finding) => ({ ...finding, smallest: undefined, comparison: undefined }));
  return { name, id, verdict, lab, figures, findings: brief };
}
