// The table of a class, as the terminal, the window and the saved page all show it.
import { figureLabel } from './figures';
import type { LabName } from './labs/names';
import { gradeSays } from './messages/grading';
import { joinTexts, type Text } from './messages/text';
import { describeProblem, type Problem } from './problem';
import type { Project } from './project';
import type { Finding, Report, Severity } from './report';

/** Seconds for one submission. */
export const DEFAULT_TIME_LIMIT = 300;

/** `unjudged` says nothing about the design: its check could not be carried through. */
export type Verdict = Report['verdict'] | 'unjudged';

export interface GradeRow {
  name: string;
  /** The name, made fit to be a file's on any system. */
  id: string;
  verdict: Verdict;
  lab?: LabName;
  findings: Finding[];
  figures: Report['figures'];
  /** Why it was not judged. */
  problem?: Problem;
}

export type ProjectCriteria = Pick<Project, 'lab' | 'settings' | 'cases'>;

/** What a project lends to the grading of a class. Its top level, pins and model are its own design's business. */
export function criteriaOf({ lab, settings, cases }: Project): ProjectCriteria {
  const engines = settings.engines.filter((engine) => engine !== 'model');
  return { lab, cases, settings: { ...settings, top: undefined, pins: {}, engines } };
}

export interface GradeProgress {
  done: number;
  total: number;
  running: string[];
  /** The row that has just come in. */
  row?: GradeRow;
}

export interface Column {
  key: string;
  title: Text;
  numeric: boolean;
  /** What the column is sorted by. Rows that have nothing go last in either direction. */
  rank(row: GradeRow): string | number | undefined;
}

const tabledFigures = ['cyclesPerByte', 'clocksPerWord', 'latency', 'luts', 'flipFlops'];
const verdictOrder: Verdict[] = ['pass', 'fail', 'unjudged'];

const withSeverity = ({ findings }: GradeRow, severity: Severity): Finding[] =>
  findings.filter((finding) => finding.severity === severity);

const faultName = ({ rule, cause }: Finding): string => (cause ? `${rule} (${cause})` : rule);

/** Each kind of fault once, errors first. */
export function faultsOf(row: GradeRow): { name: string; severity: Severity }[] {
  return (['error', 'warning'] as const).flatMap((severity) =>
    [...new Set(withSeverity(row, severity).map(faultName))].map((name) => ({ name, severity })),
  );
}

/** The one sentence that says most about a row. */
export function headline(row: GradeRow): Text | undefined {
  const problem = row.problem?.file === row.name ? { ...row.problem, file: undefined } : row.problem;
  if (problem) return { en: describeProblem(problem, 'en'), it: describeProblem(problem, 'it') };
  return (withSeverity(row, 'error')[0] ?? row.findings[0])?.message;
}

const figureColumn = (key: string): Column => ({
  key,
  title: figureLabel(key),
  numeric: true,
  rank: (row) => row.figures[key],
});

export const allColumns: Column[] = [
  { key: 'name', title: gradeSays.submission(), numeric: false, rank: (row) => row.name },
  { key: 'lab', title: gradeSays.lab(), numeric: false, rank: (row) => row.lab },
  {
    key: 'verdict',
    title: gradeSays.verdict(),
    numeric: false,
    rank: (row) => verdictOrder.indexOf(row.verdict),
  },
  { key: 'findings', title: gradeSays.findings(), numeric: false, rank: (row) => faultsOf(row)[0]?.name },
  ...tabledFigures.map(figureColumn),
];

/** A figure has a column when some row has it, and the lab has one when the rows differ in it. */
export function columnsFor(rows: readonly GradeRow[]): Column[] {
  const mixed = new Set(rows.flatMap((row) => row.lab ?? [])).size > 1;
  return allColumns.filter(({ key, numeric }) =>
    numeric ? rows.some((row) => key in row.figures) : key !== 'lab' || mixed,
  );
}

const collator = new Intl.Collator('en', { numeric: true });

export function sortRows(rows: readonly GradeRow[], key: string, descending = false): GradeRow[] {
  const { rank } = allColumns.find((column) => column.key === key) ?? allColumns[0];
  const compare = (first: GradeRow, second: GradeRow): number => {
    const [a, b] = [rank(first), rank(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`);
    return descending ? -order : order;
  };
  return [...rows].sort((a, b) => compare(a, b) || collator.compare(a.name, b.name));
}

interface FaultCount {
  name: string;
  severity: Severity;
  submissions: number;
}

export function commonestFaults(rows: readonly GradeRow[]): FaultCount[] {
  const counts = new Map<string, FaultCount>();
  for (const fault of rows.flatMap(faultsOf)) {
    const key = `${fault.severity} ${fault.name}`;
    counts.set(key, { ...fault, submissions: (counts.get(key)?.submissions ?? 0) + 1 });
  }
  return [...counts]
    .sort(([keyA, a], [keyB, b]) => b.submissions - a.submissions || collator.compare(keyA, keyB))
    .map(([, count]) => count);
}

export function classSummary(rows: readonly GradeRow[]): Text {
  const [pass, fail, count] = verdictOrder.map(
    (verdict) => rows.filter((row) => row.verdict === verdict).length,
  );
  const judged = gradeSays.summary({ total: rows.length, pass, fail });
  return count > 0 ? joinTexts([judged, gradeSays.summaryUnjudged({ count })], ', ') : judged;
}
