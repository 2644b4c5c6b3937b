import Papa from 'papaparse';
import { allColumns, faultsOf, headline, type GradeRow } from '@shared/grading';
import { gradeSays as say } from '@shared/messages/grading';
import type { Language } from '@shared/messages/text';
import type { Severity } from '@shared/report';
import { pageOf } from './results';

/** Spreadsheets run a cell that starts so, some of them even after spaces or in full-width letters. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

const faults = (row: GradeRow, severity: Severity): string =>
  faultsOf(row)
    .flatMap((fault) => (fault.severity === severity ? fault.name : []))
    .join(', ');

/**
 * The byte-order mark makes Excel read UTF-8. A spreadsheet set to Italian expects semicolons and decimal commas.
 * Every lab's columns are always there, so that the files of several shards line up.
 */
export function classCsv(rows: readonly GradeRow[], language: Language): string {
  const figures = allColumns.filter((column) => column.numeric);
  const titles = [
    ...[say.submission(), say.verdict(), say.errors(), say.warnings()],
    ...figures.map((column) => column.title),
    ...[say.lab(), say.firstFinding(), say.feedback()],
  ];
  const number = (value: string | number = ''): string =>
    typeof value === 'number' ? value.toLocaleString(language, { useGrouping: false }) : value;
  const records = rows.map((row) =>
    [
      row.name,
      say[row.verdict]()[language],
      faults(row, 'error'),
      faults(row, 'warning'),
      ...figures.map((column) => number(column.rank(row))),
      row.lab ?? '',
      headline(row)?.[language] ?? '',
      pageOf(row),
    ].map((cell) => cell.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')),
  );
  const table = Papa.unparse([titles.map((title) => title[language]), ...records], {
    delimiter: language === 'it' ? ';' : ',',
    escapeFormulae: FORMULA,
    // Opened with the other separator, a cell in quotes is still one cell.
    quotes: (cell: string) => /[,;]/.test(cell),
  });
  return `\ufeff${table}\r\n`;
}
