import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc_16_xmodem as xmodem, crc_32 as crc32 } from 'js-crc/models';
import { describe, expect, it } from 'vitest';
import { shippedFile } from '../../system/paths';
import { banco, bancoScript, folderWith } from '../../testing/helpers';

const linesIn = (...path) =>
  readFileSync(join(...path), 'utf8')
    .split('\r\n')
    .slice(0, -1);
const bytesOf = (frames) =>
  frames.flatMap((frame) => [16, 24].map((at) => parseInt(frame.slice(at, at + 8), 2)));
const asLine = (hex) => parseInt(hex, 16).toString(2).padStart(16, '0');

describe('banco crc', () => {
  it('sums hex, text, a file of several chunks and standard input', async () => {
    const big = Buffer.alloc(2_500_001, 'a long message ');
    const cwd = folderWith({ big });
    expect((await banco(['crc', '--hex', '1206 2203'])).stdout).toBe('1488\n');
    expect((await banco(['crc', '--text', '123456789', '--model', 'modbus', '--json'])).json()).toEqual({
      model: 'CRC-16/MODBUS',
      crc: '4b37',
    });
    expect((await banco(['crc', 'big', '--model', 'CRC-32'], { cwd })).stdout).toBe(`${crc32(big)}\n`);
    expect(String(execFileSync(process.execPath, [bancoScript, 'crc', '-'], { input: big }))).toBe(
      `${xmodem(big)}\n`,
    );
  });

  it.each([
    [['--hex', '123'], /odd number of hex digits/],
    [['--hex', '12', '--model', 'CCITT'], /XMODEM.*IBM-3740.*KERMIT/],
    [['--hex', '12', '--text', 'a'], /Give one message/],
    [['nowhere.bin'], /^error: nowhere.bin: /],
  ])('refuses %j', async (args, cause) => {
    expect(await banco(['crc', ...args])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });

  it('lists the catalogue, and names a model from samples', async () => {
    expect((await banco(['crc', '--list', '--json'])).json().models).toHaveLength(113);
    expect((await banco(['crc', 'identify', '1206=18d8', '12062203=9048'])).stdout).toBe('CRC-16/IBM-3740\n');
    expect((await banco(['crc', 'identify', '313233343536373839=374b'])).stdout).toBe(
      'CRC-16/MODBUS, with its bytes swapped\n',
    );
    expect((await banco(['crc', 'identify', '1206=18d8', '1206=05d7'])).code).toBe(1);
  });
});

describe("the lab's files", () => {
  it('are generated in both modes, and never replaced unasked', async () => {
    const cwd = folderWith();
    await banco(['crc', 'generate', '--count', '7'], { cwd });
    expect(readdirSync(cwd)).toHaveLength(4);
    const [single, long] = ['single', 'long'].map((mode) => linesIn(cwd, `input_commands_${mode}.txt`));
    expect([...single, ...long].join('')).toMatch(/^(0010000000000000[01]{16}){14}$/);
    expect(linesIn(cwd, 'ref_single.txt')).toEqual(single.map((frame) => asLine(xmodem(bytesOf([frame])))));
    expect(linesIn(cwd, 'ref_long.txt')).toEqual(
      long.map((_, index) => asLine(xmodem(bytesOf(long.slice(0, index + 1))))),
    );
    expect((await banco(['crc', 'reference', 'input_commands_long.txt'], { cwd })).stdout).toBe(
      `${linesIn(cwd, 'ref_long.txt').join('\n')}\n`,
    );

    expect(await banco(['crc', 'generate', '--seed', '2'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--force/),
    });
    expect(linesIn(cwd, 'input_commands_long.txt')).toEqual(long);
  });

  it("are run on a design, and its results compared with the reference's", async () => {
    const cwd = folderWith();
    await banco(['crc', 'generate', '--count', '3'], { cwd });
    const compare = async (mode, design) => {
      await banco(['crc', 'run', `input_commands_${mode}.txt`, design, '-o', 'out.txt'], { cwd });
      return banco(['crc', 'compare', 'out.txt', `ref_${mode}.txt`], { cwd });
    };
    const faulty = shippedFile('examples/crc-spi/faults/restart-ignored.vhd');
    expect(await compare('long', faulty)).toMatchObject({
      code: 0,
      stdout: 'The results equal the reference: 3 lines.\n',
    });
    expect(await compare('single', faulty)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^Line 2: .*\nLine 3: .*\n2 of 3 lines differ/),
    });
  });

  it('are run as cases, and a wrong reference is blamed rather than the design', async () => {
    const cwd = folderWith();
    await banco(['crc', 'generate', '--count', '5', '--mode', 'long'], { cwd });
    writeFileSync(join(cwd, 'ref_long.txt'), linesIn(cwd, 'ref_long.txt').with(3, '0'.repeat(16)).join('\n'));
    const check = (design) =>
      banco(['check', design, '--suite', 'none', '--cases', 'input_commands_long.txt', '--json'], { cwd });
    const right = await check('builtin:bit-serial');
    expect(right).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/ref_long.txt:4: This file is wrong/),
    });
    expect(right.json().engines).toMatchObject([{ cases: 1, failed: 0 }]);

    writeFileSync(join(cwd, 'input_commands_long.txt'), `${'0'.repeat(32)}\n0010\n`);
    expect(await check('builtin:bit-serial')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/long.txt:2: This line is too short/),
    });
  });

  it('need a mode when their name has none', async () => {
    const cwd = folderWith({ 'mine.txt': '00100000000000000001001000000110\n'.repeat(2) });
    expect((await banco(['crc', 'reference', 'mine.txt'], { cwd })).stderr).toMatch(/--mode/);
    expect((await banco(['crc', 'reference', 'mine.txt', '--mode', 'single'], { cwd })).stdout).toBe(
      `${asLine('05d7')}\n`.repeat(2),
    );
  });
});
