// What is handed out: a feedback page for each submission, and the class's page and CSV.
import { basename, join, resolve } from 'node:path';
import type { GradeRow } from '@shared/grading';
import { classSays } from '@shared/messages/class-panel';
import type { Language } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import { reportPage } from '../reports/page/report';
import { writeWhole } from '../system/write-file';
import { classPage, unjudgedPage } from './class-page';
import { classCsv } from './csv';
import { pageOf, savedResult, type Result } from './results';

export const CLASS_PAGE = 'index.html';

export function writeFeedback(
  folder: string,
  row: GradeRow,
  result: Result,
  language: Language,
): Promise<void> {
  const page = result.key === undefined ? unjudgedPage(row, language) : reportPage(result.dossier, language);
  return writeWhole(join(folder, pageOf(row)), page);
}

export async function writeTables(
  folder: string,
  classFolder: string,
  rows: readonly GradeRow[],
  language: Language,
): Promise<void> {
  await writeWhole(join(folder, CLASS_PAGE), classPage(basename(resolve(classFolder)), rows, language));
  await writeWhole(join(folder, 'grades.csv'), classCsv(rows, language));
}

/** Writes a run's pages afresh in another folder, and perhaps another language. */
export async function copyPages(
  { folder, out, rows }: { folder: string; out: string; rows: readonly GradeRow[] },
  to: string,
  language: Language,
): Promise<void> {
  for (const row of rows) {
    const result = await savedResult(out, row.id);
    if (!result) throw inputError(classSays.resultLost(), { file: row.name });
    await writeFeedback(to, row, result, language);
  }
  await writeTables(to, folder, rows, language);
}
