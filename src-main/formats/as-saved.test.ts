// What editors, terminals and spreadsheets do to a file, for every reader at once.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { LAB_TAPS } from '@shared/labs/recursive-encoder';
import { stepperCsv } from '@shared/labs/stepper';
import { memoryOf } from '@shared/memory';
import { imageFormats } from '@shared/memory-formats';
import { parseStepperTable } from '../labs/recursive-encoder/stepper-table';
import { openProject } from '../projects/file';
import { folderWith } from '../testing/helpers';
import { parseRamCases } from './cases/read';
import { parseCommands } from './crc-files';
import { assumptionsIn, parseImage } from './memory/read';
import { writeImage } from './memory/write';
import { decodeText } from './text';

const message = [2, 162, 75];
const frame = '00100000000000000001001000000110';
const image = (bytes) => [...parseImage(Buffer.from(bytes), { file: 'a.txt' }).bytes];
const said = (bytes) => assumptionsIn(parseImage(Buffer.from(bytes))).map(({ text }) => text.en);
const rams = (bytes) =>
  parseRamCases(Buffer.from(bytes), 'a.txt').cases.map(({ runs }) => runs[0].ram[0].bytes);
const words = (bytes) => parseCommands(decodeText(Buffer.from(bytes))).map(({ data }) => data);
const bits = (bytes) => parseStepperTable(decodeText(Buffer.from(bytes)), LAB_TAPS).runs;
const written = (format) => writeImage(memoryOf([{ address: 0, bytes: message }]), format).toString();

const readers = [
  ...imageFormats
    .filter((format) => format !== 'bin')
    .map((format) => [format, written(format), image, message]),
  ["the generator's list", '2\n162\n75\n209\n205\n247\n210\n0\n', rams, [message, [0]]],
  [
    'its one-line form',
    '2 bytes \t\t RAM: 2 162 75 209 205 247 210\n0 bytes \t\t RAM: 0\n',
    rams,
    [message, [0]],
  ],
  ['a command file', `${frame}\n${frame}\n`, words, [0x1206, 0x1206]],
  ["the stepper's table", stepperCsv(['1011'], LAB_TAPS).replaceAll('\r', ''), bits, ['1011']],
];

const habits = [
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.replaceAll('\n', ' \n\n'),
  (text) => text.trimEnd(),
  (text) => text.replaceAll(' ', '\u00a0'),
  (text) => `\x1b[32m${text.replace('\n', '\x1b[0m\n')}`,
];
const saving = fc.record({
  applied: fc.subarray(habits),
  titled: fc.boolean(),
  fenced: fc.boolean(),
  ending: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'cp1252'),
  addBOM: fc.boolean(),
});

it.each(readers)('%s reads the same after any mix of ordinary habits', (name, clean, read, expected) => {
  const property = fc.property(saving, ({ applied, titled, fenced, ending, encoding, addBOM }) => {
    // In VHDL, a title is a comment.
    const title = titled ? `${name === 'vhdl' ? '-- ' : ''}Prova di priorità\n\n` : '';
    const text = applied.reduce((before, habit) => habit(before), title + clean);
    const whole = (fenced ? `\`\`\`text\n${text}\n\`\`\`\n` : text).replaceAll('\n', ending);
    expect(read(iconv.encode(whole, encoding, { addBOM })), whole).toEqual(expected);
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
});

describe('a spreadsheet', () => {
  it('may write numbers with an exponent', () => {
    expect(image('2E+00\n1.62E+02\n7.5E+01\n')).toEqual(message);
    expect(bits('#,Input\n1E+00,1E+00\n2E+00,0E+00\n')).toEqual(['10']);
  });

  it('may have a column of remarks', () => {
    expect(words(`frame,Remarks\n${frame},first word\n${frame};"ok, 2nd"`)).toEqual([0x1206, 0x1206]);
    expect(rams('1 bytes\t\tRAM: 1 206 235 230\tchecked 2 times\n0 bytes\t\tRAM: 0\t\n')).toEqual([
      [1, 206],
      [0],
    ]);
  });

  it.each(['#N/A', '#DIV/0!', '#VALORE!', 'NaN', 'inf', 'n/a'])(
    'has %s taken for no comment or title',
    (word) => {
      expect(() => image(`${word}\n162\n75\n`)).toThrow(`a.txt:1: "${word}" is not a number`);
      expect(() => image(`address,value\n0,2\n${word},162\n`)).toThrow(`a.txt:3: "${word}" is not a number`);
      expect(() => words(`${word}\n${frame}`)).toThrow(/^1: /);
      expect(() => bits(`Input,Ak\n1,1\n${word},0\n`)).toThrow(/^3: /);
      expect(() => rams(`0 bytes RAM: 0\n${word}\n0 bytes RAM: 0`)).toThrow('a.txt:2: ');
    },
  );

  it('moves no value for an empty cell in silence', () => {
    expect(() => image(',162,75\n1,2,3\n')).toThrow('a.txt:1: A cell is empty');
    expect(() => image('2;162;75\n;2;3\n')).toThrow('a.txt:2: A cell is empty');
    expect(said('2,162,\n1,2,3\n').join()).toContain('This row ends in an empty cell');
    expect(image(',2,162\n,75,\n,,\n')).toEqual(message);
    expect(said('2, 162,\n75, 1, 9,\n')).toEqual(['The values were read as decimal.']);
  });

  it('may list messages without their coded bytes', () => {
    expect(rams('2;162;75\n0\n1;206\n')).toEqual([message, [0], [1, 206]]);
  });

  it('does not have its addresses taken for values, or dropped in silence', () => {
    expect(image('Byte,Value\n0,2\n3,7\n')).toEqual([2, 0, 0, 7]);
    expect(() => image('Byte\tDecimale\n0\t2\n1\t162\n')).toThrow('a.txt:1: The header does not say');
    expect(said('where,value\n0,2\n3,7\n').join()).toContain('No column is called "address"');
    expect(() => image('address\n0\n1\n2\n')).toThrow('a.txt:1: The header does not say which column');
  });
});

it('reads a memory saved from ModelSim in the radixes and the direction that it gives', () => {
  const dump = (radixes, rows) =>
    `// memory data file\n// format=mti ${radixes} version=1.0 wordsperline=2\n${rows}`;
  expect(image(dump('addressradix=d dataradix=d', ' 0: 2 16\n 2: 75 10\n'))).toEqual([2, 16, 75, 10]);
  expect(image(dump('addressradix=h dataradix=h', '3: 10 4b\n1: a2 02\n'))).toEqual([...message, 16]);
  expect(() => image(dump('addressradix=h dataradix=o', '0: 17\n'))).toThrow(/^a.txt:2: .*"o"/);
});

describe('a stray character', () => {
  it('does not turn a text into raw bytes', () => {
    expect(image('address,value,note\n0,2,length\0\n1,162,\n2,75,\n')).toEqual(message);
    expect(image(`-- saved\x01\n${written('vhdl')}`)).toEqual(message);
    expect(said([2, 162, 75, 0, 0])).toEqual(['This is not text, so it was read as raw bytes.']);
  });

  it('is spelt out where it cannot be seen', () => {
    expect(() => image('2\n16\u00ad2\n75')).toThrow('a.txt:2: "16<U+00AD>2" is not a number');
  });

  it('in a code page leaves the rest of a UTF-8 file as it is', () => {
    const bytes = Buffer.concat([Buffer.from('perché è “così” '), iconv.encode('già\n', 'cp1252')]);
    expect(decodeText(bytes)).toBe('perché è “così” già\n');
  });
});

it('finds a source whose accents the project spells another way', async () => {
  const project = { version: 1, lab: 'memory-encoder', design: { paths: ['unita\u0300.vhd'] } };
  const folder = folderWith({ 'a.banco': JSON.stringify(project), 'unità.vhd': 'found' });
  const { design } = await openProject(join(folder, 'a.banco'));
  expect(readFileSync(design.paths[0], 'utf8')).toBe('found');
});
