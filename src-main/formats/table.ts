import Papa from 'papaparse';
import { fileSays } from '@shared/messages/files';
import { inputError } from '@shared/problem';

export interface Row {
  line: number;
  /** Trimmed and unquoted. Empty cells at the end are dropped; those before them keep their place. */
  cells: string[];
  /** How many empty cells were dropped, if any. */
  padding?: number;
}

/** `#N/A`, `#DIV/0!` or `#VALORE!`, after the `#`. */
const failedFormula = String.raw`(?:N/[AD]|DIV/0!|[A-Z]{3,8}[!?])(?![^\s,;|"])`;

/** The source of a pattern for a `#` that starts a comment, rather than a spreadsheet's error. */
export const HASH_COMMENT = `#(?!${failedFormula})`;

/** What programs write where a number is missing. It must not pass for a title. */
export const missingNumber = new RegExp(
  `^(?:#${failedFormula}|-?(?:nan|inf(?:inity)?|n/?[ad]|null|none)$)`,
  'i',
);

/** A line that starts with `#`, `//` or `--`. */
export const commentLine = new RegExp(`^(?:${HASH_COMMENT}|//|--)`);

/** A space stands for any run of blanks. */
export type Separator = '\t' | ';' | ',' | '|' | ' ';

/** In the order that settles a tie: a comma may be a decimal one, or belong to a list inside a cell. */
const separators = ['\t', ';', ',', '|'] as const;
const SAMPLE_LINES = 200;
const MOST_LINES_IN_A_CELL = 20;
/** Excel's first line, which it quotes or pads when it saves the file again. */
const declaration = /^\s*"?sep=([\t;,| ])[^\n]*/i;

/** The separator that the file declares, else the one that most of its lines have. */
export function separatorOf(text: string): Separator {
  const head = text.trimStart().slice(0, 65_536);
  const declared = declaration.exec(head);
  if (declared) return declared[1] as Separator;
  const lines = head
    .split('\n')
    .map((line) => line.replace(/"[^"]*"/g, '_').trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .slice(0, SAMPLE_LINES);
  const counts = separators.map((separator) => lines.filter((line) => line.includes(separator)).length);
  const most = Math.max(...counts);
  // A comma in the title alone does not make a list of commas.
  const spaced = lines.filter((line) => /\s/.test(line) && !/[\t;,|]/.test(line)).length;
  return most > 0 && most >= spaced ? separators[counts.indexOf(most)] : ' ';
}

const unquote = (cell: string): string =>
  cell[0] !== '"' ? cell : (/^"([^"]*)"$/.exec(cell)?.[1].trim() ?? cell);

/** Undefined while a quoted cell is still open. */
function cellsOf(record: string, separator: Separator): string[] | undefined {
  if (separator === ' ') return record.match(/"[^"]*"(?!\S)|\S+/g) ?? [];
  if (!record.includes('"')) return record.split(separator);
  const { data, errors } = Papa.parse<string[]>(record.trimEnd(), { delimiter: separator, newline: '\n' });
  if (errors.some(({ code }) => code === 'InvalidQuotes')) return record.split(separator);
  return errors.length > 0 ? undefined : data[0];
}

/**
 * The rows of a delimited table, one at a time, without the `sep=` line and the empty ones. Titles, comments
 * and the header are rows like any other: see `columnsIn`. Errors carry a line; `inFile` adds the file.
 */
export function* rowsOf(text: string, separator = separatorOf(text)): Generator<Row> {
  const endOfLine = (from: number): number => {
    const newline = text.indexOf('\n', from);
    return newline < 0 ? text.length : newline;
  };
  let first = true;
  for (let start = 0, line = 1; start < text.length;) {
    let end = endOfLine(start);
    let lines = 1;
    let raw = cellsOf(text.slice(start, end), separator);
    while (!raw) {
      if (end === text.length || ++lines > MOST_LINES_IN_A_CELL)
        throw inputError(fileSays.openQuote(), { line });
      end = endOfLine(end + 1);
      raw = cellsOf(text.slice(start, end), separator);
    }
    const cells = raw.map((cell) => unquote(cell.trim()));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) {
      if (!first || !declaration.test(text.slice(start, end)))
        yield { line, cells, ...(raw.length > cells.length && { padding: raw.length - cells.length }) };
      first = false;
    }
    start = end + 1;
    line += lines;
  }
}

/** A header cell in lower case, without accents, and with one space between its words. */
export function columnName(cell: string): string {
  const bare = cell.normalize('NFD').replace(/\p{M}/gu, '');
  return bare
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The columns that this row names, by patterns tested against `columnName`. */
export function columnsIn<Name extends string>(
  row: Row,
  patterns: Record<Name, RegExp>,
): Partial<Record<Name, number>> {
  const names = row.cells.map(columnName);
  const columns: Partial<Record<Name, number>> = {};
  for (const name of Object.keys(patterns) as Name[]) {
    const index = names.findIndex((cell) => patterns[name].test(cell));
    if (index >= 0) columns[name] = index;
  }
  return columns;
}
