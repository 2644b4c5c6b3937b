// Reads the stepper's table back, as it was saved or as a spreadsheet left it.
import { LONGEST_RUN, type TapVectors } from '@shared/labs/recursive-encoder';
import { cellsOf, STEPPER_COLUMNS, stepperRows } from '@shared/labs/stepper';
import { recursiveSays as say } from '@shared/messages/recursive-encoder';
import { inputError, type Problem } from '@shared/problem';
import { inFile } from '../../formats/files';
import { limits } from '../../formats/limits';
import { columnsIn, commentLine, rowsOf, type Row } from '../../formats/table';
import { excerpt, readTextFile } from '../../formats/text';

export interface StepperTable {
  /** The input bits from each reset to the next. */
  runs: string[];
  warnings: Problem[];
}

/** In the order of STEPPER_COLUMNS. */
const headings = {
  number: /^(n|no|nr|num|number|numero|step|passo)$/,
  input: /^(input|in|x|ingresso)$/,
  registerA: /^(shift ?)?reg(ister)? ?a$/,
  registerC: /^(shift ?)?reg(ister)? ?c$/,
  systematic: /^a ?k$/,
  parity: /^c ?k$/,
};
const [NUMBER, FIRST_RESULT] = [0, 2];

/** Where each of the stepper's columns is in the file, if it is there. */
type Columns = (number | undefined)[];

/** A whole number without the marks that a spreadsheet adds: `'01`, `="01"`, `1.0`, `1,000,000` or `1E+00`. */
function digitsIn(cell: string): string | undefined {
  if (/^\d([.,]\d+)?e\+\d+$/i.test(cell)) return String(Number(cell.replace(',', '.')));
  const bare = cell.replace(/^'|^="(.*)"$/, '$1').replace(/[.,]0{1,2}$/, '');
  return /^(\d+|\d{1,3}([.,'’\s]\d{3})+)$/.test(bare) ? bare.replace(/\D/g, '') : undefined;
}

function headerIn(row: Row): Columns | undefined {
  const found = columnsIn(row, headings);
  const hash = row.cells.indexOf('#');
  const columns = (Object.keys(headings) as (keyof typeof headings)[]).map((name) => found[name]);
  if (hash >= 0) columns[NUMBER] = hash;
  return found.input === undefined ? undefined : columns;
}

const isBareRow = ({ cells }: Row): boolean =>
  cells.length === STEPPER_COLUMNS.length &&
  cells[NUMBER] === '1' &&
  cells.every((cell) => /^[01]+$/.test(cell));

/** The rows below the header, with their cells in the stepper's order. */
function* dataRows(text: string): Generator<{ line: number; cells: (string | undefined)[]; short: boolean }> {
  let columns: Columns | undefined;
  for (const row of rowsOf(text)) {
    // Tables that were joined repeat their header.
    const header = /^\d/.test(row.cells[0]) ? undefined : headerIn(row);
    columns = header ?? columns ?? (isBareRow(row) ? [...STEPPER_COLUMNS.keys()] : undefined);
    if (header || !columns || commentLine.test(row.cells[0])) continue;
    const cells = columns.map((column) => (column === undefined ? undefined : (row.cells[column] ?? '')));
    const short = columns.some((column) => column !== undefined && column >= row.cells.length);
    yield { line: row.line, cells, short };
  }
  if (!columns) throw inputError(say.noHeader({ header: STEPPER_COLUMNS.join() }));
}

function readInputs(text: string): StepperTable {
  const runs: string[] = [];
  const warnings: Problem[] = [];
  let [count, total] = [0, 0];
  const lastLine = text.trimEnd().split('\n').length;
  for (const { line, cells, short } of dataRows(text)) {
    const [number, input = ''] = cells;
    if (short && line === lastLine && input === '' && runs.length > 0) {
      warnings.push({ kind: 'input', text: say.cutOff(), line });
      break;
    }
    const bit = Number(digitsIn(input));
    if (bit !== 0 && bit !== 1) throw inputError(say.badInput({ word: excerpt(input) }), { line });
    const expected = count + 1;
    count = number === undefined ? expected : Number(digitsIn(number));
    if (count !== 1 && count !== expected) {
      throw inputError(say.badNumber({ word: excerpt(number ?? ''), expected }), { line });
    }
    if (++total > LONGEST_RUN) throw inputError(say.tooManyRows({ most: LONGEST_RUN }), { line });
    if (count === 1) runs.push('');
    runs[runs.length - 1] += bit;
  }
  if (runs.length === 0) throw inputError(say.noRows());
  return { runs, warnings };
}

/** The first register or output that the inputs do not give. An empty cell says nothing, and nor does `1E+09`. */
function firstDisagreement(text: string, runs: string[], taps: TapVectors): Problem | undefined {
  const rows = dataRows(text);
  for (const bits of runs) {
    const rowAt = stepperRows(bits, taps);
    for (let index = 0; index < bits.length; index++) {
      const { value: row, done } = rows.next();
      if (done) return undefined;
      for (const [column, expected] of cellsOf(rowAt(index)).entries()) {
        const word = row.cells[column];
        if (column < FIRST_RESULT || !word || word === expected || /\de\+?\d/i.test(word)) continue;
        if (Number(digitsIn(word)) === Number(expected)) continue;
        const text = say.wrongTable({ column: STEPPER_COLUMNS[column], word: excerpt(word), expected });
        return { kind: 'input', text, line: row.line };
      }
    }
  }
  return undefined;
}

/** Only the inputs count. The other columns are checked against `taps`, so that a wrong file is called wrong. */
export function parseStepperTable(text: string, taps: TapVectors): StepperTable {
  const { runs, warnings } = readInputs(text);
  const wrong = firstDisagreement(text, runs, taps);
  return { runs, warnings: wrong ? [wrong, ...warnings] : warnings };
}

export async function readStepperTable(file: string, taps: TapVectors): Promise<StepperTable> {
  const text = await readTextFile(file, limits.caseFile);
  const { runs, warnings } = inFile(file, () => parseStepperTable(text, taps));
  return { runs, warnings: warnings.map((warning) => ({ ...warning, file })) };
}
