import { namedRows, type Memory } from '@shared/memory';
import { byteText, hexAddress } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import { Scanner, withoutComments } from '../scanner';
import { excerpt } from '../text';
import { MemoryBuilder, note, type MemoryImage, type ReadOptions } from './image';
import { readByte, readNumber, type Base } from './numbers';

const comments = /--.*|%[^%]*%|(?<open>%)/g;
const number = /[-+]?\w+/y;
const bases = new Map<string, Base>([
  ['BIN', 2],
  ['OCT', 8],
  ['DEC', 10],
  ['UNS', 10],
  ['HEX', 16],
]);

interface Header {
  width: number;
  depth: number;
  addressBase: Base;
  dataBase: Base;
  signed: boolean;
}

function readHeader(scanner: Scanner): Header {
  const header: Header = { width: 8, depth: Infinity, addressBase: 16, dataBase: 16, signed: false };
  while (!scanner.take(/content\s+begin\b/iy)) {
    const setting = /(width|depth|address_radix|data_radix)\s*=/iy;
    const name = scanner.need(setting, 'CONTENT BEGIN')[1].toLowerCase();
    const word = scanner.need(number, imageSays.aValue())[0];
    if (name === 'width' || name === 'depth') {
      header[name] = readNumber(word, 10, scanner.line);
    } else {
      const base = bases.get(word.toUpperCase());
      const radixes = [...bases.keys()].join(', ');
      if (!base) throw scanner.error(imageSays.badRadix({ word: excerpt(word), radixes }));
      if (name === 'address_radix') header.addressBase = base;
      else Object.assign(header, { dataBase: base, signed: word.toUpperCase() === 'DEC' });
    }
    scanner.need(/;/y, ';');
  }
  return header;
}

function readValue(scanner: Scanner, { width, dataBase, signed }: Header): number {
  const word = scanner.need(number, imageSays.aValue())[0];
  const negative = signed && word.startsWith('-');
  const value = (negative ? readNumber : readByte)(word, dataBase, scanner.line);
  if (value >= 2 ** width || value < -(2 ** (width - 1))) {
    throw scanner.error(imageSays.notWidth({ word: excerpt(word), width }));
  }
  if (value < 0 && width > 8) throw scanner.error(imageSays.notByte({ word: excerpt(word) }));
  return value < 0 ? value + 2 ** width : value;
}

export function readMif(text: string, { capacity }: ReadOptions): MemoryImage {
  const scanner = new Scanner(withoutComments(text, comments));
  const header = readHeader(scanner);
  const builder = new MemoryBuilder(capacity);
  const address = (): number =>
    readNumber(scanner.need(number, imageSays.anAddress())[0], header.addressBase, scanner.line);

  while (!scanner.take(/end\b\s*;?/iy)) {
    if (scanner.done) throw scanner.unexpected('END;');
    const range = scanner.take(/\[/y);
    const from = address();
    const last = range && scanner.need(/\.\./y, '..') && address();
    if (range) scanner.need(/\]/y, ']');
    scanner.need(/:/y, ':');
    const line = scanner.line;
    const values = [readValue(scanner, header)];
    while (!scanner.take(/;/y)) {
      if (!scanner.take(/,/y) && (!scanner.peek(number) || scanner.peek(/end\b|\w+\s*:/iy)))
        throw scanner.unexpected(';');
      values.push(readValue(scanner, header));
    }
    const to = last ?? from + values.length - 1;
    if (to >= header.depth) throw scanner.error(imageSays.pastDepth({ address: to, depth: header.depth }));
    builder.fill(from, to, values, line);
    const size = to - from + 1;
    if (values.length > size) throw scanner.error(imageSays.overfull({ count: values.length, size }));
  }
  if (!scanner.done) throw scanner.error(imageSays.afterEnd());
  const notes = header.width > 8 ? [note(imageSays.wideWords({ width: header.width }))] : [];
  return { ...builder.memory(), format: 'mif', addressed: true, notes };
}

export function* writeMif(memory: Memory): Generator<string> {
  yield* ['WIDTH = 8;', `DEPTH = ${memory.bytes.length};`, 'ADDRESS_RADIX = HEX;', 'DATA_RADIX = HEX;', ''];
  yield 'CONTENT BEGIN';
  let next = 0;
  for (const { address, bytes } of namedRows(memory, 1)) {
    // Quartus warns of every address that is left out.
    if (address > next) yield `  [${hexAddress(next)}..${hexAddress(address - 1)}] : 00;`;
    yield `  ${hexAddress(address)} : ${byteText(bytes[0], 16)};`;
    next = address + 1;
  }
  yield 'END;';
}
