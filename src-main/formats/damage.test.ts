import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ramCaseSchema } from '@shared/labs/ram-case';
import { memoryOf } from '@shared/memory';
import { imageFormats } from '@shared/memory-formats';
import { BancoError } from '@shared/problem';
import { RAM_SIZE } from '@shared/simulation';
import { parseProject } from '../projects/file';
import { shippedFile } from '../system/paths';
import { parseRamCases } from './cases/read';
import { parseImage } from './memory/read';
import { writeImage } from './memory/write';
import { decodeText } from './text';
import { parseToolProject } from './tool-project';

const memory = memoryOf([
  { address: 0, bytes: [2, 162, 75] },
  { address: 20, bytes: [0, 0, 0, 0, 0, 255] },
]);
const bench = `constant PERIOD : time := 100 ns;\n${writeImage(memory, 'vhdl')}begin
  start <= '1'; wait for 3 * PERIOD; rst <= '1'; rst <= '0'; wait until done = '1'; wait for PERIOD; start <= '0';
  assert RAM(1000) = x"D1" report "wrong";`;
const samples = [
  ...imageFormats.map((format) => [format, writeImage(memory, format)]),
  ['a bench', Buffer.from(bench)],
  ['the one-line form', Buffer.from('1 bytes \t\t RAM: 1 206 235 230\n0 bytes \t\t RAM: 0\n')],
];

const pieces = [...',;:"%@*()[]|-.x \n\0', '/*', '=>', '99999999999', '**', '/0', 'others', 'è'];
const damage = fc.record({
  at: fc.nat(),
  drop: fc.oneof(fc.nat(2), fc.nat(40), fc.constant(Infinity)),
  add: fc.oneof(
    fc.constant(Buffer.alloc(0)),
    fc.constantFrom(...pieces).map(Buffer.from),
    fc.uint8Array({ maxLength: 2 }),
  ),
});

function damaged(sample, damages) {
  return damages.reduce((bytes, { at, drop, add }) => {
    const index = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, index), add, bytes.subarray(index + drop)]);
  }, sample);
}

/** Errors about a file as a whole, which have no line to name. */
const unplaced = /There are no bytes|declares no memory|is empty|not a Banco project|newer/;

function expectValueOrPlacedError(read, lines, file = 'a.txt') {
  try {
    read();
  } catch (error) {
    if (!(error instanceof BancoError)) throw error;
    expect(error.problem).toMatchObject({ kind: 'input', file });
    if (unplaced.test(error.message)) return;
    expect(error.problem.line, error.message).toBeGreaterThan(0);
    expect(error.problem.line, error.message).toBeLessThanOrEqual(lines);
  }
}

describe('a damaged file gives a value or an error with its place', () => {
  it.each(samples)('%s', (_, sample) => {
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      const bytes = damaged(sample, damages);
      const lines = bytes.toString('latin1').split(/[\r\n]/).length;
      expectValueOrPlacedError(() => parseImage(bytes, { file: 'a.txt', capacity: RAM_SIZE }), lines);
      expectValueOrPlacedError(() => {
        const { cases, claims } = parseRamCases(bytes, 'a.txt');
        cases.forEach((testCase) => ramCaseSchema.parse(testCase));
        for (const claim of claims()) expect(claim.case.runs[claim.run]).toBeDefined();
        expect(cases.length).toBeGreaterThan(0);
      }, lines);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe('so does a damaged project', () => {
  const vivado = `<Project>\n<FileSet Type="DesignSrcs">\n<File Path="$PPRDIR/a &amp; b.vhd"/>\n</FileSet>\n</Project>`;
  it.each([
    ['a.banco', parseProject, readFileSync(shippedFile('src-main', 'projects', 'frozen', 'version-1.banco'))],
    ['a.xpr', parseToolProject, Buffer.from(vivado)],
    ['a.qsf', parseToolProject, Buffer.from('set_global_assignment -name VHDL_FILE "a b.vhd"\n')],
  ])('%s', (file, parse, sample) => {
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      const text = decodeText(damaged(sample, damages));
      expectValueOrPlacedError(() => parse(text, file), text.split('\n').length, file);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });
});

it('notices any one changed digit of Intel HEX', () => {
  const text = writeImage(memory, 'ihex').toString();
  for (const { index, 0: digit } of text.matchAll(/[\dA-F]/g)) {
    const changed = text.slice(0, index) + (digit === '1' ? '2' : '1') + text.slice(index + 1);
    expect(() => parseImage(Buffer.from(changed)), changed).toThrow(BancoError);
  }
});
