import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BancoError } from '@shared/problem';
import { binary, parseCommands, parseCrcs, writeCommands, writeLines } from './crc-files';
import { decodeText } from './text';

const LINES = ['00100000000000000001001000000110', '00100001000000010000000000000000'];
const FRAMES = [
  { command: 0x20, address: 0, data: 0x1206 },
  { command: 0x21, address: 1, data: 0 },
];
const framesIn = (bytes) =>
  parseCommands(decodeText(Buffer.from(bytes))).map(({ command, address, data }) => ({
    command,
    address,
    data,
  }));
const word = fc.nat(0xffff);
const frames = fc.array(fc.record({ command: fc.nat(255), address: fc.nat(255), data: word }), {
  minLength: 1,
});

describe('a command file', () => {
  it.each([
    ['with CR alone and no last newline', LINES.join('\r')],
    ['in UTF-16', Buffer.from(`\ufeff${LINES.join('\r\n')}`, 'utf16le')],
    ['with blank lines and stray spaces', `\n  ${LINES[0]}\t\n\n \n${LINES[1]} \n\n`],
    [
      'under a title in Latin-1',
      Buffer.from(`Comandi di prova n° 1, già pronti\n=====\n${LINES.join('\n')}`, 'latin1'),
    ],
    ['with comments', `-- 0101 write\n${LINES[0]} -- first\n# 00000000\n${LINES[1]} // second`],
    [
      'from a spreadsheet',
      'sep=;\ncmd;addr;data\n"00100000";"00000000";"0001001000000110"\n;;\n00100001;00000001;0000000000000000',
    ],
  ])('reads the same %s', (_, bytes) => expect(framesIn(bytes)).toEqual(FRAMES));

  it.each([
    [`${LINES[0]}\n\n${LINES[1].slice(1)}`, /^3: .*too short: it has 31 binary digits, and a frame takes 32/],
    [`0010\n${LINES[0]}`, /^1: .*too short/],
    [`${LINES[0]}0`, /^1: .*too long/],
    [`${LINES[0].replace('1', 'l')}\n${LINES[1]}`, /^1: "l" in/],
    [`2000abcd\n${LINES[1]}`, /^1: "2" in/],
    [`1,00E+29\n${LINES[1]}`, /^1: "E" in/],
    [`${LINES[0]}\nthe end`, /^2: "t" in/],
    ['just words\n', /No line holds a frame/],
  ])('is refused with its line and cause: %j', (text, cause) =>
    expect(() => parseCommands(text)).toThrow(cause),
  );

  it('is written with CRLF, and read back', () => {
    expect(writeCommands(FRAMES)).toBe(`${LINES[0]}\r\n${LINES[1]}\r\n`);
    fc.assert(
      fc.property(frames, (list) => void expect(framesIn(writeCommands(list))).toEqual(list)),
      { seed: 1 },
    );
  });

  it('never loses a frame in silence when one byte is damaged', () => {
    const damage = fc.tuple(frames, fc.nat(), fc.nat(255));
    fc.assert(
      fc.property(damage, ([list, place, byte]) => {
        const bytes = Buffer.from(writeCommands(list));
        // A comment mark at the start of a line does take the line out, as it should.
        fc.pre(byte !== '#'.charCodeAt(0));
        bytes[place % bytes.length] = byte;
        try {
          expect(framesIn(bytes)).toHaveLength(list.length);
        } catch (error) {
          expect(error).toBeInstanceOf(BancoError);
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('a file of CRCs', () => {
  it('is read back', () => {
    fc.assert(
      fc.property(fc.array(word, { minLength: 1 }), (values) => {
        const text = decodeText(Buffer.from(writeLines(values.map((value) => binary(value)))));
        expect(parseCrcs(text, 'reference').map(({ bits }) => parseInt(bits, 2))).toEqual(values);
      }),
      { seed: 1 },
    );
  });

  it("may hold a simulator's letters among results, even in its first line, but not in a reference", () => {
    const text = 'Results\nuuuuuuuuuuuuuuuu\n--ZZ000011110000';
    expect(parseCrcs(text, 'results')).toEqual([
      { line: 2, bits: 'UUUUUUUUUUUUUUUU' },
      { line: 3, bits: '--ZZ000011110000' },
    ]);
    expect(() => parseCrcs('UUUUUUUUUUUUUUUU\n0000000000000000', 'reference')).toThrow(/^1: "U" in/);
  });
});
