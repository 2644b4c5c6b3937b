import { namedRows, type Memory } from '@shared/memory';
import { byteText } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import { excerpt, linesOf } from '../text';
import { MemoryBuilder, type MemoryImage, type ReadOptions } from './image';

const DATA = 0;
const END = 1;
const SEGMENT = 2;
const LINEAR = 4;
/** How many data bytes each type of record has. Types 3 and 5 give a start address, which a memory has no use for. */
const lengths = [undefined, 0, 2, 4, 2, 4];

const checksumOf = (bytes: readonly number[]): number => -bytes.reduce((sum, byte) => sum + byte, 0) & 0xff;

function readRecord(text: string, line: number): { type: number; offset: number; data: number[] } {
  const digits = text.slice(1).replace(/\s+/g, '');
  if (text[0] !== ':' || !/^[\da-f]{2,}$/i.test(digits)) {
    throw inputError(imageSays.expected({ what: imageSays.aRecord(), found: excerpt(text) }), { line });
  }
  const expected = 2 * parseInt(digits.slice(0, 2), 16) + 10;
  if (digits.length !== expected)
    throw inputError(imageSays.recordLength({ found: digits.length, expected }), { line });
  const bytes = Array.from(Buffer.from(digits, 'hex'));
  const [found, sum] = [bytes[bytes.length - 1], checksumOf(bytes.slice(0, -1))];
  if (found !== sum) {
    throw inputError(imageSays.checksum({ found: byteText(found, 16), expected: byteText(sum, 16) }), {
      line,
    });
  }
  const [count, high, low, type] = bytes;
  if (type !== DATA && lengths[type] !== count)
    throw inputError(imageSays.recordType({ type, count }), { line });
  return { type, offset: high * 256 + low, data: bytes.slice(4, -1) };
}

export function readIntelHex(source: string, { capacity }: ReadOptions): MemoryImage {
  const builder = new MemoryBuilder(capacity);
  let base = 0;
  let wrapAt = Infinity;
  let ended = false;
  let lastLine = 1;
  for (const { line, text } of linesOf(source)) {
    if (/^(?:[;#]|\/\/|--)/.test(text)) continue;
    if (ended) throw inputError(imageSays.afterEnd(), { line });
    const { type, offset, data } = readRecord(text, line);
    if (type === DATA)
      data.forEach((byte, index) => builder.setOnce(base + ((offset + index) % wrapAt), byte, line));
    if (type === SEGMENT || type === LINEAR) {
      base = (data[0] * 256 + data[1]) * (type === SEGMENT ? 16 : 65_536);
      // As on the 8086, an offset wraps round within its segment.
      wrapAt = type === SEGMENT ? 65_536 : Infinity;
    }
    ended = type === END;
    lastLine = line;
  }
  if (!ended) throw inputError(imageSays.cutOff({ what: imageSays.anEndRecord() }), { line: lastLine });
  return { ...builder.memory(), format: 'ihex', addressed: true, notes: [] };
}

function record(type: number, offset: number, data: number[]): string {
  const bytes = [data.length, offset >> 8, offset & 0xff, type, ...data];
  return `:${Buffer.from([...bytes, checksumOf(bytes)])
    .toString('hex')
    .toUpperCase()}`;
}

export function* writeIntelHex(memory: Memory): Generator<string> {
  let page = 0;
  for (const { address, bytes } of namedRows(memory, 16)) {
    if (address >> 16 !== page) {
      page = address >> 16;
      yield record(LINEAR, 0, [page >> 8, page & 0xff]);
    }
    yield record(DATA, address & 0xffff, bytes);
  }
  yield record(END, 0, []);
}
