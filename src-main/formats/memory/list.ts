import { namedRows, type Memory } from '@shared/memory';
import type { ImageFormat, Radix } from '@shared/memory-formats';
import { imageSays, radixSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import type { Column } from './column';
import { MemoryBuilder, note, type MemoryImage, type ReadOptions } from './image';
import { layoutOf, type Layout } from './list-layout';
import { readNumber } from './numbers';
import { inferAddressRadix, inferRadix, radixMatters } from './radix';

export interface ListImage extends MemoryImage {
  radix: Radix;
  /** The line of the nth value. */
  lineAt(index: number): number;
}

const modelSimRadixes: Partial<Record<string, Radix>> = { h: 16, d: 10, u: 10, b: 2, s: 2 };

/** The radixes that a memory saved from ModelSim or Questa declares in a comment. */
function modelSimHeader(text: string): Pick<Layout, 'addressRadix' | 'valueRadix'> | undefined {
  const header = /\/\/ *format=mti +addressradix=(\w) +dataradix=(\w)/i.exec(text.slice(0, 4096));
  if (!header) return undefined;
  const [addressRadix, valueRadix] = header.slice(1).map((letter) => {
    const radix = modelSimRadixes[letter.toLowerCase()];
    if (radix) return radix;
    const line = text.slice(0, header.index).split('\n').length;
    throw inputError(imageSays.badRadix({ word: letter, radixes: Object.keys(modelSimRadixes).join(', ') }), {
      line,
    });
  });
  return { addressRadix, valueRadix };
}

/** Whether the first of two unnamed columns holds addresses. Throws where it may or may not. */
function startsWithAddresses(first: Column, second: Column): boolean {
  const readings = ([10, 16] as const).map((radix) => first.numbers(radix).sort());
  const distinct = (sorted: Float64Array): boolean =>
    sorted.every((value, at) => at === 0 || value > sorted[at - 1]);
  if (readings.some((sorted) => sorted.every((value, at) => value === sorted[0] + at))) return true;
  const addresses = first.numbers(inferRadix(first.bare()));
  if (
    addresses.some((address) => address > 255) &&
    (distinct(addresses.slice().sort()) || addresses[0] === 0)
  )
    return true;
  // A second column of zeros may be the decimals of the first, after a decimal comma.
  if (distinct(addresses) || second.numbers(10).every((value) => value === 0)) {
    throw inputError(imageSays.twoColumns(), { line: first.lineAt(0) });
  }
  return false;
}

function settleColumns(layout: Layout): Layout {
  if (layout.pairs) {
    const [addresses, values] = [layout.values.alternate(0), layout.values.alternate(1)];
    if (startsWithAddresses(addresses, values)) {
      return { ...layout, addresses, values, notes: [...layout.notes, note(imageSays.firstColumn())] };
    }
  }
  if (layout.strangeHeader) throw inputError(imageSays.whichColumn(), { line: layout.strangeHeader });
  return layout;
}

function addressRadixOf({ addresses, values }: Layout, valuesInHex: boolean): Radix {
  // The index of each addressed row's first value.
  let value = 0;
  const starts = new Float64Array(addresses.length).map((_, row) => {
    while (value < values.length && values.lineAt(value) < addresses.lineAt(row)) value++;
    return value;
  });
  const followOn = (radix: Radix): number =>
    addresses
      .numbers(radix)
      .filter((address, row, all) => address - all[row - 1] === starts[row] - starts[row - 1]).length;
  return inferAddressRadix(addresses.bare(), followOn, valuesInHex);
}

/** A table, a plain list or pasted text. With `plain`, every number is a value whatever the columns look like. */
export function readList(text: string, options: ReadOptions, plain = false): ListImage {
  const dump = modelSimHeader(text);
  const layout = { ...(plain ? layoutOf(text) : settleColumns(layoutOf(text))), ...dump };
  const { values, addresses, notes } = layout;
  const bare = values.bare();
  const declared = options.radix ?? layout.valueRadix;
  // Beside numbers marked as hex, as in a program, the unmarked ones are decimal.
  const mixed = bare.length < values.spellingCount;
  const radix = declared ?? inferRadix(bare, mixed ? 10 : options.likelyRadix);

  const addressRadix = layout.addressRadix ?? addressRadixOf(layout, radix === 16);
  // Decimal addresses beside decimal values are what anyone would assume.
  if (!layout.addressRadix && radixMatters(addresses.bare()) && (addressRadix !== 10 || radix !== 10)) {
    notes.push(note(imageSays.addressRadix({ radix: radixSays[addressRadix]() })));
  }
  const addressed = addresses.length > 0;
  const builder = new MemoryBuilder(addressed ? options.capacity : (options.longestList ?? options.capacity));
  // ModelSim lists a `downto` array from its top, along each row as well.
  const [top, next] = dump && addresses.length > 1 ? addresses.numbers(addressRadix) : [0, 0];
  const step = next < top ? -1 : 1;
  let address = 0;
  let row = 0;
  values.bytes(radix).forEach((byte, index) => {
    const line = values.lineAt(index);
    if (row < addresses.length && addresses.lineAt(row) === line) {
      address = readNumber(addresses.wordAt(row++), addressRadix, line);
    }
    builder.setOnce(address, byte, line);
    address += step;
  });

  const verilog = radix !== 10 && !addressed && !mixed;
  const format: ImageFormat = layout.table
    ? 'csv'
    : !verilog
      ? 'list'
      : radix === 2
        ? 'readmemb'
        : 'readmemh';
  const inferredRadix = !declared && radixMatters(bare) ? radix : undefined;
  return {
    ...builder.memory(),
    format,
    radix,
    inferredRadix,
    addressed,
    notes,
    lineAt: (index) => values.lineAt(index),
  };
}

export function* writeCsv(memory: Memory): Generator<string> {
  yield 'address,value';
  for (const { address, bytes } of namedRows(memory, 1)) yield `${address},${bytes[0]}`;
}

export function* writeList({ bytes }: Memory): Generator<string> {
  for (const byte of bytes) yield String(byte);
}
