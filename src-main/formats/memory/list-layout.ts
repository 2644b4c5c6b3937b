// Which words of a table or a list are addresses, which are values, and which are neither.
import type { Radix } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import { inputError, type Problem } from '@shared/problem';
import { withoutComments } from '../scanner';
import { columnName, columnsIn, HASH_COMMENT, missingNumber, rowsOf, separatorOf, type Row } from '../table';
import { excerpt } from '../text';
import { Column } from './column';
import { note } from './image';
import { hasUnknownDigit, numeralIn } from './numbers';

export interface Layout {
  values: Column;
  /** A row's address is on the same line as its values. */
  addresses: Column;
  /** What the header says of the radixes. */
  valueRadix?: Radix;
  addressRadix?: Radix;
  /** It has a header, or separators other than blanks. */
  table: boolean;
  /** There is no header, and each of several rows has two numbers. */
  pairs: boolean;
  /** The line of a header none of whose names is known. */
  strangeHeader?: number;
  notes: Problem[];
}

const comments = new RegExp(
  String.raw`(?://|--|(?<!\w)${HASH_COMMENT}|(?<!\S)%).*|/\*[^]*?\*/|(?<open>/\*)`,
  'g',
);
/** What comes before a list in a program: `uint8_t ram[3] = {`, or `message = [`. */
const declaration =
  /^[ \t]*[a-z_][\w \t:*<>,]{0,80}(?:\[\w*\][ \t]*)?[=:]\s{0,80}(?:[a-z_][\w.]*\()?(?=[[{])/im;
/** `0010: A2 4B`, or `1000 -> 209`. */
const addressLabel = /^([^\s:=]+?)\s*(?::|=>?|->)\s*/;
const MOST_TITLE_ROWS = 50;
/** A longer row is a list on one line, and neither a title nor a header. */
const MOST_COLUMNS = 2000;

const radixWord = '(?:hex|hexadecimal|esadecimale|dec|decimal|decimale|bin|binary|binario)';
const named = (names: string): RegExp =>
  new RegExp(`^(?:(?:${radixWord}|ram|mem|memory|byte) ?)?(?:${names})(?: ?${radixWord})?$`);
const columns = {
  address: named(
    'address|addresses|addr|adr|offset|location|index|indirizzo|indirizzi|indice|cella|posizione',
  ),
  value: named('values?|val|data|contents?|valore|valori|dato|dati|contenuto'),
  bytes: named(`bytes?|word|${radixWord}`),
};

function radixNamed(cell = ''): Radix | undefined {
  const name = columnName(cell);
  return /hex|esadec/.test(name) ? 16 : /dec/.test(name) ? 10 : /bin/.test(name) ? 2 : undefined;
}

/** A cell may hold a list of its own, but 162,0 is one number with a decimal comma. */
function wordsIn(cell: string): string[] {
  if (!/[\s,;]/.test(cell) || /^\d+,\d+$/.test(cell)) return [cell];
  return cell.split(/[\s,;]+/).filter((word) => word !== '');
}

function wordsOf({ cells, line }: Row): string[] {
  if (cells.length === 1) return wordsIn(cells[0]);
  if (cells.every((cell) => /^[^\s,;]+$/.test(cell))) return cells;
  const filled = cells.slice(cells.findIndex((cell) => cell !== ''));
  if (filled.includes('')) throw inputError(imageSays.emptyCell(), { line });
  return filled.flatMap(wordsIn);
}

/** Mostly words. A row of numbers with a slip in it is not a title, and so is reported rather than dropped. */
function isTitle({ cells }: Row): boolean {
  const words = cells
    .join(' ')
    .split(/[\s,;]+/)
    .filter((word) => word !== '');
  const isProse = (word: string): boolean =>
    /^[a-f]{3,}$/i.test(word)
      ? !/^(.)\1+$/.test(word)
      : !numeralIn(word) && !hasUnknownDigit(word) && /^\P{N}+$|^\P{N}{3}|^\d+[-/.]\d+[-/.]\d+/u.test(word);
  if (addressLabel.test(words.slice(0, 2).join(' ')) && numeralIn(words[0].replace(/[:=].*/, '')))
    return false;
  const prose = words.filter(isProse).length;
  const rest = words.length - prose;
  return prose > 0 && (isProse(words[0]) ? rest <= prose + 2 : rest < prose);
}

function readUnderHeader(header: Row, rows: Iterable<Row>, layout: Layout): void {
  const found = columnsIn(header, columns);
  // In "byte, value" the first counts the bytes. In "byte, hex" it may do so, or be the value in decimal.
  if (found.address === undefined && found.bytes === 0 && /^byte|^word/i.test(header.cells[0])) {
    const others = { ...header, cells: header.cells.slice(1) };
    if (found.value !== undefined) found.address = 0;
    else if (columnsIn(others, columns).bytes !== undefined)
      throw inputError(imageSays.whichColumn(), { line: header.line });
  }
  const value = found.value ?? found.bytes;
  if (found.address === undefined && header.cells.slice(0, value).some(Boolean))
    layout.notes.push(note(imageSays.noAddresses(), header.line));
  layout.table = true;
  layout.valueRadix = radixNamed(header.cells[value ?? -1]);
  layout.addressRadix = radixNamed(header.cells[found.address ?? -1]);
  const alone = header.cells.filter((cell) => cell !== '').length === 1;
  // With no value column, only a grid is plain: its other columns are headed 0, 1, 2 or the like.
  const others = header.cells.slice((found.address ?? 0) + 1);
  if (value === undefined && others.length > 1 && !others.every((cell) => /\d$|^\+?[a-f]$/i.test(cell))) {
    throw inputError(imageSays.whichColumn(), { line: header.line });
  }
  for (const { cells, line } of rows) {
    if (cells.join() === header.cells.join()) continue;
    if (cells.length > header.cells.length && value !== undefined && value < header.cells.length - 1) {
      throw inputError(imageSays.extraCells(), { line });
    }
    const spread = alone || value === undefined || cells.length > header.cells.length;
    const first = value ?? (found.address ?? 0) + 1;
    if (spread && !alone && value !== undefined && found.address === undefined) {
      throw inputError(imageSays.extraCells(), { line });
    }
    if (!cells[first] || (found.address !== undefined && !cells[found.address])) {
      throw inputError(imageSays.emptyCell(), { line });
    }
    if (found.address !== undefined) layout.addresses.add(cells[found.address], line);
    for (const word of wordsOf({ cells: cells.slice(first, spread ? undefined : first + 1), line })) {
      layout.values.add(word, line);
    }
  }
}

const indentOf = ({ cells }: Row): number => cells.findIndex((cell) => cell !== '');

/** An empty cell at either end of a row would move every value after it. */
function* evenRows(rows: Iterable<Row>, notes: Problem[]): Generator<Row> {
  let [before, told]: [Row | undefined, boolean] = [undefined, false];
  for (const row of rows) {
    if (before && indentOf(row) !== indentOf(before))
      throw inputError(imageSays.emptyCell(), {
        line: (indentOf(row) > indentOf(before) ? row : before).line,
      });
    const missing = row.cells.length - (before?.cells.length ?? 0);
    if (!told && missing > 0 && before?.padding === missing + (row.padding ?? 0))
      told = notes.push(note(imageSays.shortRow(), before.line)) > 0;
    yield (before = row);
  }
}

function readPlainRows(rows: Iterable<Row>, layout: Layout): void {
  let count = 0;
  for (const row of rows) {
    let words = wordsOf(row);
    const label = words.some((word) => /[:=>]/.test(word)) && addressLabel.exec(words.join(' '));
    if (label) {
      layout.addresses.add(label[1], row.line);
      words = label.input.slice(label[0].length).split(' ');
      if (words[0] === '') throw inputError(imageSays.emptyCell(), { line: row.line });
    }
    layout.pairs = (layout.pairs || count === 0) && words.length === 2 && !label;
    for (const word of words) layout.values.add(word, row.line);
    count++;
  }
  layout.pairs &&= count > 1;
}

/** Takes the titles off the front of `rows`, and the header if there is one. */
function readTop(rows: Iterator<Row>): { titles: Row[]; header?: Row; first?: Row } {
  const titles: Row[] = [];
  let header: Row | undefined;
  for (let next = rows.next(); !next.done; next = rows.next()) {
    const row = next.value;
    if (row.cells.length > MOST_COLUMNS || missingNumber.test(row.cells[0]))
      return { titles, header, first: row };
    const found = columnsIn(row, columns);
    const hasValues = (found.value ?? found.bytes) !== undefined;
    // "Data: 21/12" is a title in Italian, so a header has no numbers, unless it is a grid's.
    const numbered = row.cells.some((cell) => /^\d/.test(cell));
    if (hasValues ? !numbered : found.address !== undefined && row.cells.length > found.address + 1)
      header = row;
    else if (!header && titles.length < MOST_TITLE_ROWS && isTitle(row)) titles.push(row);
    else if (!/^[-=+|: ]+$/.test(row.cells.join(''))) return { titles, header, first: row };
  }
  return { titles, header };
}

export function layoutOf(source: string): Layout {
  let text = withoutComments(source, comments);
  const bracketed = /[\]})][\s;]{0,80}$/.test(text.trimEnd().slice(-80));
  if (bracketed)
    text = text.replace(declaration, (words) => words.replace(/[^\n]/g, '')).replace(/[[\]{}()]/g, ' ');
  // A single line may start with a label, as in "RAM: 2 162 75".
  else if (!text.trim().includes('\n')) text = text.replace(/^(\s*)(?=\w*[g-z])[a-z_][\w ]{0,40}[:=]/i, '$1');

  const separator = separatorOf(text);
  const rows = rowsOf(text, separator);
  const { titles, header, first } = readTop(rows);
  const table = separator !== ' ' && !bracketed;
  const layout: Layout = { values: new Column(), addresses: new Column(), table, pairs: false, notes: [] };
  if (!first) {
    if (titles.length > 0) readPlainRows(titles, layout);
    return layout;
  }
  const data = (function* () {
    yield first;
    yield* rows;
  })();
  if (header) {
    readUnderHeader(header, data, layout);
    return layout;
  }
  layout.notes = titles.map(({ cells, line }) =>
    note(imageSays.title({ words: excerpt(cells.join(' ')) }), line),
  );
  readPlainRows(table ? evenRows(data, layout.notes) : data, layout);
  layout.pairs &&= !bracketed;
  const last = titles.at(-1);
  const namesColumns =
    last && table && last.cells.length === first.cells.length && first.cells.filter(Boolean).length > 1;
  if (namesColumns && !last.cells.every((cell) => /\d$/.test(cell))) layout.strangeHeader = last.line;
  if (last?.cells.length === 1 && columnsIn(last, columns).address === 0) layout.strangeHeader = last.line;
  return layout;
}
