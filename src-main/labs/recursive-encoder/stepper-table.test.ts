import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LAB_TAPS } from '@shared/labs/recursive-encoder';
import { integerBits, stepperCsv } from '@shared/labs/stepper';
import { BancoError } from '@shared/problem';
import { folderWith } from '../../testing/helpers';
import { lab } from './index';
import { parseStepperTable } from './stepper-table';

const runs = ['10100000', '0111'];
const table = stepperCsv(runs, LAB_TAPS);
const parse = (text) => parseStepperTable(text, LAB_TAPS);
const read = (content) => lab.readCases(join(folderWith({ 'five.csv': content }), 'five.csv'));
const anyRuns = fc.array(fc.stringMatching(/^[01]{1,40}$/), { minLength: 1, maxLength: 4 });

describe('the stepper', () => {
  it("writes the assignment's table for the number 5", () => {
    expect(
      stepperCsv([integerBits('5', 8)], LAB_TAPS)
        .split('\n')
        .slice(0, 5),
    ).toEqual([
      '#,Input,ShiftRegA,ShiftRegC,Ak,Ck',
      '1,1,10000,0000000000,1,1',
      '2,0,01000,1000000000,0,0',
      '3,1,10100,0100000000,1,1',
      '4,0,01010,1010000000,0,1',
    ]);
  });

  it('feeds integers least significant bit first, and never truncates one', () => {
    expect(integerBits('0x8001', 16)).toBe('1000000000000001');
    expect(integerBits('-2', 8)).toBe('01111111');
    expect(integerBits('4294967295', 32)).toBe('1'.repeat(32));
    for (const text of ['256', '-129', '1.5', '', '1e2']) {
      expect(() => integerBits(text, 8)).toThrow(/from -128 to 255/);
    }
  });
});

describe('its table', () => {
  it.each([
    ['as saved', table],
    ['without leading zeros', table.replace(/\b0+(?=\d)/g, '')],
    ['with thousands marked', table.replaceAll(',', ';').replaceAll('1000000000', '1.000.000.000')],
    ['in scientific notation', table.replaceAll('1000000000', '1E+09')],
    ['with decimals', table.replace(/\d+/g, '$&.0')],
    ['as text formulas', table.replace(/\d{5,}/g, '="$&"')],
    ['quoted', table.replace(/[^,\n]+/g, '"$&"')],
    [
      'in UTF-16 with tabs',
      Buffer.from(`\ufeff${table.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['under a title in a code page', Buffer.from(`Parità, input 5\n,,,\n${table}`, 'latin1')],
    ['with sep= and empty rows', `sep=;\n${table.replaceAll(',', ';').replaceAll('\n', '\n;;;;;\n')}`],
    ['aligned with spaces', table.replaceAll(',', '   ').toUpperCase().trimEnd()],
    ['beside an empty column', table.replace(/^(?=.)/gm, ',')],
    ['with its columns reversed', table.replace(/.+/g, (line) => line.split(',').reverse().join())],
    ['without its header', table.slice(table.indexOf('\n'))],
    ['joined from two files', runs.map((bits) => stepperCsv([bits], LAB_TAPS)).join('')],
    ['with only numbers and inputs', table.replace(/^([^,]+,[^,]+).*/gm, '$1')],
  ])('loads %s', async (_, content) => {
    expect(await read(content)).toEqual({
      cases: [{ name: 'five', runs: runs.map((bits) => ({ bits })) }],
      warnings: [],
    });
  });

  it('is called wrong when it disagrees with the arithmetic', () => {
    const { runs: found, warnings } = parse(table.replace('0100000000,1,1', '0100000000,1,0'));
    expect(found).toEqual(runs);
    expect(warnings).toMatchObject([
      { line: 4, text: { en: expect.stringMatching(/file is wrong: Ck is "0"/) } },
    ]);
  });

  it('keeps its whole rows when cut off', () => {
    expect(parse(`${table}5`)).toMatchObject({ runs, warnings: [{ line: 14 }] });
  });

  it.each([
    ['162 75\n', /five\.csv: This is not a table of the stepper/],
    ['#,Input\n', /no rows/],
    [table.replace('3,1,', '3,2,'), /five\.csv:4: The Input column holds "2"/],
    [table.replace(/^3,1,.*\n/m, ''), /five\.csv:4: This row is numbered "4" where 3 belongs/],
  ])('is refused when broken (%#)', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });

  it('reads back what was written, for any taps', () => {
    const taps = fc.record({ a: fc.stringMatching(/^1[01]{0,14}$/), c: fc.stringMatching(/^[01]{1,14}$/) });
    const roundTrip = (written, vectors) => {
      expect(parseStepperTable(stepperCsv(written, vectors), vectors)).toEqual({
        runs: written,
        warnings: [],
      });
    };
    fc.assert(fc.property(anyRuns, taps, roundTrip), { seed: 6 });
  });

  it('gives bits or a plain error however it is damaged', () => {
    const noise = fc.string({ unit: fc.constantFrom(...'01,;"\n#-. xé\0'), maxLength: 6 });
    const survives = (written, place, length, inserted) => {
      const text = stepperCsv(written, LAB_TAPS);
      const at = place % text.length;
      let result;
      try {
        result = parse(text.slice(0, at) + inserted + text.slice(at + length));
      } catch (error) {
        return void expect(error).toBeInstanceOf(BancoError);
      }
      expect(result.runs.join()).toMatch(/^[01]+(,[01]+)*$/);
    };
    fc.assert(fc.property(anyRuns, fc.nat(), fc.nat(30), noise, survives), { seed: 6, numRuns: 1000 });
  });
});
