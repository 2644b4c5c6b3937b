import { namedRows, type Memory } from '@shared/memory';
import { byteText, hexAddress } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import { Scanner, withoutComments } from '../scanner';
import { Column } from './column';
import { MemoryBuilder, type MemoryImage, type ReadOptions } from './image';
import { readNumber } from './numbers';
import { areBits } from './radix';

const comments = /(?:\/\/|#).*|\/\*[^]*?\*\/|(?<open>\/\*)/g;

/** The file does not say whether it is meant for `$readmemh` or `$readmemb`. Addresses are in hex for both. */
export function readReadmem(text: string, options: ReadOptions): MemoryImage {
  const scanner = new Scanner(withoutComments(text, comments));
  const values = new Column();
  const jumps = new Map<number, number>();
  while (!scanner.done) {
    const jump = scanner.take(/@[ \t]*/y);
    const word = scanner.need(/[^\s@]+/y, jump ? imageSays.anAddress() : imageSays.aValue())[0];
    if (jump) jumps.set(values.length, readNumber(word, 16, scanner.line));
    else values.add(word, scanner.line);
  }
  const radix = options.radix ?? (areBits(values.bare()) ? 2 : 16);
  const builder = new MemoryBuilder(options.capacity);
  let address = 0;
  values.bytes(radix).forEach((byte, index) => {
    address = jumps.get(index) ?? address;
    builder.set(address++, byte, values.lineAt(index));
  });
  return {
    ...builder.memory(),
    format: radix === 2 ? 'readmemb' : 'readmemh',
    inferredRadix: options.radix ? undefined : radix,
    addressed: jumps.size > 0,
    notes: [],
  };
}

/** Even address 0 is written out, which tells the file from a list in decimal. */
export function* writeReadmem(memory: Memory, radix: 2 | 16): Generator<string> {
  let next = -1;
  for (const { address, bytes } of namedRows(memory, radix === 2 ? 8 : 16)) {
    if (address !== next) yield `@${hexAddress(address)}`;
    yield bytes.map((byte) => byteText(byte, radix)).join(' ');
    next = address + bytes.length;
  }
}
