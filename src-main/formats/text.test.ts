import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/helpers';
import { limits } from './limits';
import { decodeText, linesOf, readBytes, readTextFile } from './text';

const italian = '-- la priorità è già più bassa, perché così\nsignal a : bit;\n';

describe('decodeText', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('reads %s by its mark', (encoding) => {
    expect(decodeText(iconv.encode(italian, encoding, { addBOM: true }))).toBe(italian);
  });

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'cp850', 'macintosh'])(
    'reads %s with no mark',
    (encoding) => expect(decodeText(iconv.encode(italian, encoding))).toBe(italian),
  );

  it.each([
    ['windows-1252', 'città'],
    ['windows-1252', '-- l’uscita – “done” a 25 °C\n'],
    ['windows-1251', '-- состояние автомата после сброса и запись результата в память\n'],
    ['gb18030', '-- 这是一个状态机的复位信号，在时钟的上升沿有效\n'],
  ])('reads %s: %s', (encoding, text) => expect(decodeText(iconv.encode(text, encoding))).toBe(text));

  it('keeps UTF-8 that is cut in mid-character', () => {
    expect(decodeText(Buffer.from('già più').subarray(0, -1))).toBe('già pi\ufffd');
  });

  it('makes every line ending a newline', () => {
    expect(decodeText(Buffer.from('a\r\nb\rc\nd\r\r\n\ufeffe\r\rf\x1a'))).toBe('a\nb\nc\nd\ne\n\nf');
  });
});

it('numbers the lines that are not blank', () => {
  expect([...linesOf('\n a \n\t\nb')]).toEqual([
    { line: 2, text: 'a' },
    { line: 4, text: 'b' },
  ]);
});

describe('reading a file', () => {
  it('names a missing file, a folder and a spreadsheet', async () => {
    const folder = folderWith({ 'a.csv': 'PK\x03\x04....' });
    await expect(readTextFile(join(folder, 'b'), limits.image)).rejects.toThrow(/b: There is no such file/);
    await expect(readTextFile(folder, limits.image)).rejects.toThrow('a folder, not a file');
    await expect(readTextFile(join(folder, 'a.csv'), limits.image)).rejects.toThrow('save it as CSV');
  });

  it('takes a file at the limit and refuses one byte more', async () => {
    const file = join(folderWith({ big: '' }), 'big');
    truncateSync(file, limits.image.bytes);
    expect((await readBytes(file, limits.image)).length).toBe(2 ** 24);
    truncateSync(file, limits.image.bytes + 1);
    await expect(readBytes(file, limits.image)).rejects.toThrow(
      'Larger than 16 MB, the limit for a memory image',
    );
  });
});
