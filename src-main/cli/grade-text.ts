// The table of a class for the terminal.
import {
  classSummary,
  columnsFor,
  commonestFaults,
  faultsOf,
  type Column,
  type GradeRow,
} from '@shared/grading';
import { gradeSays } from '@shared/messages/grading';
import { colours, plainLine } from './terminal';

const paints = { pass: colours.green, fail: colours.red, unjudged: colours.yellow };

const faultWords = ({ name, severity }: ReturnType<typeof faultsOf>[number]): string =>
  plainLine(severity === 'error' ? name : `${name} [warning]`);

function cell(row: GradeRow, column: Column): string {
  if (column.key === 'verdict') return gradeSays[row.verdict]().en;
  if (column.key === 'findings') return faultsOf(row).map(faultWords).join(', ');
  return plainLine(column.rank(row)?.toLocaleString('en') ?? '-');
}

function table(rows: readonly GradeRow[]): string[] {
  // The findings go last, since they alone have no bound on their width.
  const columns = columnsFor(rows).sort(
    (a, b) => Number(a.key === 'findings') - Number(b.key === 'findings'),
  );
  const lines = [
    columns.map(({ title }) => title.en),
    ...rows.map((row) => columns.map((column) => cell(row, column))),
  ];
  const widths = columns.map((_, index) => Math.max(...lines.map((cells) => cells[index].length)));
  return lines.map((cells, number) => {
    const padded = cells.map((words, index) => {
      const { key, numeric } = columns[index];
      const fitted =
        key === 'findings' ? words : numeric ? words.padStart(widths[index]) : words.padEnd(widths[index]);
      return number === 0
        ? colours.bold(fitted)
        : key === 'verdict'
          ? paints[rows[number - 1].verdict](fitted)
          : fitted;
    });
    return padded.join('  ').trimEnd();
  });
}

export function classText(rows: readonly GradeRow[]): string {
  const faults = commonestFaults(rows).map(
    (fault) => `${String(fault.submissions).padStart(5)}  ${faultWords(fault)}`,
  );
  const commonest = faults.length > 0 ? ['', colours.bold(gradeSays.commonest().en), ...faults] : [];
  return [...table(rows), '', classSummary(rows).en, ...commonest].join('\n');
}
