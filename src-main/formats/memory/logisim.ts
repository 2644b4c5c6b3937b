import { denseMemory, namedRows, type Memory } from '@shared/memory';
import { byteText, hexAddress } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import { Scanner, withoutComments } from '../scanner';
import { MemoryBuilder, type MemoryImage, type ReadOptions } from './image';
import { readByte, readNumber } from './numbers';

const heading =
  /v2\.0[ \t]+raw\b|v3\.0[ \t]+hex\b(?:[ \t]+(?:words|bytes|plain|addressed|\w+-endian)\b){0,3}/iy;
const SHORTEST_RUN = 4;

export function readLogisim(text: string, { capacity }: ReadOptions): MemoryImage {
  const scanner = new Scanner(withoutComments(text, /#.*/g));
  const style = scanner.need(heading, 'v2.0 raw')[0].toLowerCase();
  // In this style, the digits of one byte need no space before the next.
  const value = style.includes('bytes') ? /[^\s:*]{1,2}/y : /[^\s:*]+/y;
  const builder = new MemoryBuilder(capacity);
  let address = 0;
  while (!scanner.done) {
    const label = scanner.take(/(\w+)[ \t]*:/y);
    if (label) {
      address = readNumber(label[1], 16, scanner.line);
      continue;
    }
    const run = scanner.take(/(\w+)[ \t]*\*/y);
    const count = run ? readNumber(run[1], 10, scanner.line) : 1;
    const byte = readByte(scanner.need(value, imageSays.aValue())[0], 16, scanner.line);
    if (count > 0) builder.fill(address, address + count - 1, [byte], scanner.line);
    address += count;
  }
  const format = style.startsWith('v2') ? 'logisim' : 'logisim3';
  return { ...builder.memory(), format, addressed: style.includes('addressed'), notes: [] };
}

export function* writeLogisim({ bytes }: Memory): Generator<string> {
  yield 'v2.0 raw';
  let words: string[] = [];
  for (let address = 0; address < bytes.length;) {
    let run = 1;
    while (bytes[address + run] === bytes[address]) run++;
    if (run < SHORTEST_RUN) run = 1;
    words.push((run > 1 ? `${run}*` : '') + bytes[address].toString(16));
    address += run;
    if (words.length < 8 && address < bytes.length) continue;
    yield words.join(' ');
    words = [];
  }
}

export function* writeLogisim3(memory: Memory): Generator<string> {
  yield 'v3.0 hex words addressed';
  for (const { address, bytes } of namedRows(denseMemory(memory.bytes), 16)) {
    yield `${hexAddress(address)}: ${bytes.map((byte) => byteText(byte, 16)).join(' ')}`.toLowerCase();
  }
}
