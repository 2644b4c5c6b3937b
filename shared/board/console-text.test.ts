import { describe, expect, it } from 'vitest';
import { rowsOf, typedBytes } from './console-text';

const plain = { hex: false, timestamps: false, language: 'en' };
const line = (kind, bytes) => ({ id: 0, time: new Date(2024, 0, 1, 9, 5, 7, 42).getTime(), kind, bytes });

describe('a console line', () => {
  it('shows control bytes instead of obeying them', () => {
    expect(rowsOf(line('received', '\x1b[2J\\\xff\0a\rb\r\n'), plain)).toEqual([
      String.raw`← \x1b[2J\\\xff\x00a\rb`,
    ]);
  });

  it('keeps in sight a line ending that was sent', () => {
    expect(rowsOf(line('sent', 'r01\r\n'), { ...plain, timestamps: true })).toEqual([
      String.raw`09:05:07.042 → r01\r\n`,
    ]);
  });

  it('has every byte in the hex view, sixteen to a row', () => {
    expect(rowsOf(line('received', 'Reading from reg\r\n'), { ...plain, hex: true })).toEqual([
      '← 52 65 61 64 69 6e 67 20 66 72 6f 6d 20 72 65 67  Reading from reg',
      `← ${'0d 0a'.padEnd(48)} ..`,
    ]);
  });
});

describe('typed input', () => {
  it.each([
    ['r01', false, 'none', 'r01'],
    ['è', false, 'CR LF', '\xc3\xa8\r\n'],
    ['72 30,0x31', true, 'none', 'r01'],
    ['00FF', true, 'LF', '\0\xff\n'],
  ])('%s becomes its bytes', (typed, hex, ending, bytes) => {
    expect(typedBytes(typed, hex, ending)).toBe(bytes);
  });

  it.each(['7', '7g', '0x'])('refuses %s as hex, by name', (word) => {
    expect(() => typedBytes(`00 ${word}`, true, 'none')).toThrow(`"${word}" is not whole bytes`);
  });
});
