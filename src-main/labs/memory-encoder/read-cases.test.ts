import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { encodeMessage, messageIn } from '@shared/labs/memory-encoder';
import { ramCaseSchema } from '@shared/labs/ram-case';
import { memoryOf } from '@shared/memory';
import { imageExtensions, imageFormats } from '@shared/memory-formats';
import { parseRamCases } from '../../formats/cases/read';
import { writeImage } from '../../formats/memory/write';
import { folderWith } from '../../testing/helpers';
import { readCases } from './read-cases';

async function read(content, name = 'cases.txt') {
  const { cases, warnings } = await readCases(join(folderWith({ [name]: content }), name));
  cases.forEach((testCase) => ramCaseSchema.parse(testCase));
  return {
    cases,
    messages: cases.flatMap(({ runs }) => runs.map(({ ram }) => messageIn(ram))),
    warnings: warnings.map(({ line, text }) => `${line}: ${text.en}`),
  };
}

const first = [2, 162, 75, 209, 205, 247, 210];
const third = [3, 112, 164, 45, 57, 176, 209, 247, 13, 40];
const rows = [first, [0], third];
const messages = [[162, 75], [], [112, 164, 45]];
const asList = (cases) =>
  cases
    .flat()
    .map((number) => `${number}\n`)
    .join('');
const asLines = (cases) =>
  cases.map((numbers) => `${numbers[0]} bytes \t\t RAM: ${numbers.join(' ')}\n`).join('');

describe("the generator's files", () => {
  it.each([
    ['the list', asList(rows)],
    ['the one-line form', asLines(rows)],
    [
      'the list in UTF-16 with CR LF',
      iconv.encode(asList(rows).replaceAll('\n', ' \r\n\r\n'), 'utf-16le', { addBOM: true }),
    ],
    ['the list from a spreadsheet', `sep=;\nvalue;\n${asList(rows).replaceAll('\n', ';\n;\n')}`],
    ['the list with a case a line', rows.map((numbers) => numbers.join(',')).join('\n')],
    [
      'the one-line form from a spreadsheet',
      `Casi di prova;;\n${asLines(rows).replaceAll('\t', ';').toUpperCase()};;\n`,
    ],
  ])('%s', async (_, content) => {
    const result = await read(content);
    expect(result).toMatchObject({ messages, warnings: [] });
    expect(result.cases.map(({ name }) => name)).toEqual(['cases.txt #1', 'cases.txt #2', 'cases.txt #3']);
    expect(result.cases[0].runs).toEqual([{ ram: [{ address: 0, bytes: [2, 162, 75] }] }]);
  });

  it.each([asList, asLines])('cut anywhere in the last case, keep the whole ones and warn', (write) => {
    const [kept, text] = [write(rows.slice(0, 2)), write(rows)];
    for (let length = kept.length + 1; length <= text.length - '40\n'.length; length++) {
      const { cases, warnings } = parseRamCases(Buffer.from(text.slice(0, length)), 'a.txt');
      expect(cases, text.slice(0, length)).toHaveLength(2);
      expect(warnings.map((warning) => warning.text.en)).toEqual([
        expect.stringContaining('middle of case 3'),
      ]);
    }
  });

  it.each([
    [asList, 14],
    [asLines, 3],
  ])('are called wrong where they are, and still give their cases', async (write, line) => {
    const result = await read(write([first, [0], third.with(5, 177)]));
    expect(result.messages).toEqual(messages);
    expect(result.warnings).toEqual([
      `${line}: The file is wrong: for cases.txt #3 it expects 177 at address 1001, where the right byte is 176. Designs are judged by the right bytes.`,
    ]);
  });

  it('sum up many wrong cases', async () => {
    const { warnings } = await read(asLines(Array(50).fill([1, 255, 1, 1])));
    expect(warnings).toHaveLength(4);
    expect(warnings[3]).toMatch(/^4: The file is wrong in 47 more cases/);
  });

  it.each([
    ['3\n112\n164\n', ':3: The file stops in its first case'],
    [asList([first, [1, 300, 0, 0]]), ':9: 300 does not fit a byte'],
    [asLines([first.slice(0, -1), third]), ':1: A case of length 2 has 7 numbers, but this line has 6'],
    [
      asLines([first]).replace('2 bytes', '1 bytes'),
      ':1: The line announces 1 byte, but its first number is 2',
    ],
    [`${asLines([first])}oops\n${asLines([third])}`, ':2: Expected a case such as'],
    ['', ': There are no bytes here'],
  ])('%j is refused', (content, message) => expect(read(content)).rejects.toThrow(`cases.txt${message}`));

  it('read back any messages', () => {
    const message = fc.array(fc.oneof(fc.nat(255), fc.nat(1)), { maxLength: 12 });
    const property = fc.property(
      fc.array(message, { minLength: 1 }),
      fc.constantFrom(asList, asLines),
      (written, write) => {
        const text = write(written.map((bytes) => [bytes.length, ...bytes, ...encodeMessage(bytes)]));
        const { cases, warnings } = parseRamCases(Buffer.from(text), 'a.txt');
        expect([cases.map(({ runs }) => messageIn(runs[0].ram)), warnings]).toEqual([written, []]);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe('a memory image', () => {
  const input = { address: 0, bytes: [2, 162, 75] };
  const image = (format, blocks) =>
    read(writeImage(memoryOf(blocks), format), `ram.${imageExtensions[format][0]}`);

  it.each(imageFormats)('is one case, as %s, padded or not', async (format) => {
    for (const blocks of [[input], [input, { address: 255, bytes: [0] }]]) {
      expect((await image(format, blocks)).cases.map(({ runs }) => runs)).toEqual([[{ ram: [input] }]]);
    }
  });

  it.each(['csv', 'list', 'mif'])(
    'with its answer in it, as %s, is held to that answer and runs without it',
    async (format) => {
      const result = await image(format, [input, { address: 1000, bytes: [209, 205, 247, 211] }]);
      expect(result.cases[0].runs).toEqual([{ ram: [input] }]);
      expect(result.warnings).toEqual([
        expect.stringContaining('expects 211 at address 1003, where the right byte is 210'),
      ]);
    },
  );

  it('keeps its junk', async () => {
    const blocks = [{ address: 0, bytes: [2, 162, 75, ...Array(65_533).fill(7)] }];
    const { cases } = await image('list', blocks);
    expect(cases.map(({ runs }) => runs[0].ram)).toEqual([blocks]);
  });

  it('is said to be short, or too large for the RAM', async () => {
    expect((await image('coe', [{ address: 0, bytes: [9, 1] }])).warnings[0]).toContain('a length of 9');
    await expect(image('ihex', [{ address: 65_536, bytes: [1] }])).rejects.toThrow(
      'Address 65536 is outside',
    );
  });
});

describe('a bench', () => {
  const byte = (value) => `std_logic_vector(to_unsigned(${value}, 8))`;
  const memory = (name, numbers) =>
    `signal ${name} : ram_type := (${numbers
      .slice(0, 1 + numbers[0])
      .map((value, at) => `${at} => ${byte(value)},\n`)
      .join('')} others => (others => '0'));`;
  const checks = (name, numbers) =>
    numbers
      .slice(1 + numbers[0])
      .map(
        (value, at) => `assert ${name}(${1000 + at}) = ${byte(value)} report "-- assert ${name}(1000) = 1";`,
      )
      .join('\n');
  const reset = "tb_rst <= '1'; wait for PERIOD; tb_rst <= '0'; wait for PERIOD;";
  const run = (hold = 1) =>
    `tb_start <= '1'; wait until tb_done = '1'; wait for ${hold} * PERIOD; tb_start <= '0'; wait until tb_done = '0';`;
  const bench = (memories, steps) => `entity tb is end;
    architecture a of tb is
      constant PERIOD : time := 15 ns;
      signal address : std_logic_vector(15 downto 0) := (others => '0');
      type ram_type is array (65535 downto 0) of std_logic_vector(7 downto 0);
      -- signal RAM : ram_type := (0 => x"09");
      ${memories.join('\n')}
    begin
      process begin ${reset} ${steps.join('\n')} wait; end process;
    end;`;
  const timings = ({ cases }) => cases[0].runs.map((each) => ({ ...each, ram: undefined }));

  it('is one case with a run for each memory, in the order of their numbers', async () => {
    const text = bench(
      [memory('RAM10', [0]), memory('RAM', first), memory('RAM2', third)],
      [run(), run(), run(), checks('ram', first), checks('RAM2', third)],
    );
    for (const content of [text, text.toUpperCase()]) {
      const result = await read(content, 'tb.vhd');
      expect(result).toMatchObject({
        cases: [{ name: 'tb.vhd' }],
        messages: [[162, 75], [112, 164, 45], []],
        warnings: [],
      });
    }
  });

  it('keeps its repeats, resets and holds', async () => {
    const steps = [
      "tb_start <= '1'; wait for PERIOD * 14; wait for 15 ns;",
      reset,
      run(),
      run(6),
      reset,
      run(),
    ];
    const result = await read(bench([memory('RAM', first)], steps), 'tb.vhd');
    expect(result.messages).toEqual(Array(4).fill([162, 75]));
    expect(timings(result)).toEqual([{ resetAt: 15 }, {}, { hold: 5 }, { resetBefore: true }]);
  });

  it('is called wrong on the line of its wrong assertion', async () => {
    const text = bench(
      [memory('RAM0', first), memory('RAM1', third)],
      [run(), run(), checks('RAM0', first), checks('RAM1', third.with(9, 41))],
    );
    const line = text.split('\n').findIndex((words) => words.includes('(41, 8)')) + 1;
    expect((await read(text, 'tb.vhd')).warnings).toEqual([
      expect.stringMatching(`^${line}: .* expects 41 at address 1005`),
    ]);
  });

  it('may assert that other addresses are untouched', async () => {
    const steps = [run(), `assert RAM(1) = x"A2" and RAM(1004) = x"00" and RAM(2) = x"00";`];
    expect((await read(bench([memory('RAM', first)], steps), 'tb.vhd')).warnings).toEqual([
      expect.stringContaining('expects 0 at address 2'),
    ]);
  });

  it('keeps its whole memories when cut off', async () => {
    const text = bench([memory('RAM', first), memory('RAM1', third)], []);
    const result = await read(text.slice(0, text.indexOf('164')), 'tb.vhd');
    expect(result).toMatchObject({
      messages: [[162, 75]],
      warnings: [expect.stringContaining('middle of RAM1')],
    });
  });

  it('that loads a file is refused, and so is a design', async () => {
    await expect(
      read(bench(["signal RAM : ram_type := (others => (others => '0'));"], []), 'tb.vhd'),
    ).rejects.toThrow('give that file instead');
    await expect(read(bench([], []), 'tb.vhd')).rejects.toThrow('declares no memory');
  });
});
