import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { banco, folderWith } from '../../testing/helpers';

const table = 'address,value\n0,2\n1,162\n2,75\n40,209\n';

it('shows an image, and gives its bytes as JSON', async () => {
  const cwd = folderWith({ 'ram.csv': table });
  const { stdout } = await banco(['memory', 'ram.csv'], { cwd });
  expect(stdout).toMatch(/^CSV table, 41 bytes\n/);
  expect(stdout).toMatch(
    / 0 {2}0x0000 {2}02 A2 4B [ .]+ 2 162 {2}75[ .]+\n.*\n +\*\n +40 {2}0x0028 {2}D1 +209\n$/,
  );
  const bytes = [2, 162, 75, ...Array(37).fill(0), 209];
  expect((await banco(['memory', 'ram.csv', '--json'], { cwd })).json()).toMatchObject({
    format: 'csv',
    bytes,
  });
});

it('converts by extension or by name, even in place', async () => {
  const cwd = folderWith({ 'ram.csv': table });
  expect(await banco(['memory', 'ram.csv', '-o', 'ram.hex'], { cwd })).toMatchObject({ code: 0, stdout: '' });
  expect(readFileSync(join(cwd, 'ram.hex'), 'utf8')).toBe(':0300000002A24B0E\n:01002800D106\n:00000001FF\n');
  await banco(['memory', 'ram.hex', '--to', 'logisim', '-o', 'ram.hex'], { cwd });
  expect((await banco(['memory', 'ram.hex', '--to', 'LOGISIM'], { cwd })).stdout).toBe(
    'v2.0 raw\n2 a2 4b 37*0 d1\n',
  );
});

it('says which radix it inferred, and takes another', async () => {
  const cwd = folderWith({ 'a.txt': '10 20' });
  const inferred = await banco(['memory', 'a.txt', '--json'], { cwd });
  expect(inferred.json()).toEqual({ format: 'list', inferredRadix: 10, bytes: [10, 20] });
  expect(inferred.stderr).toContain('a.txt: The values were read as decimal.');
  const told = await banco(['memory', 'a.txt', '--radix', 'hex', '--to', 'list'], { cwd });
  expect(told).toMatchObject({ stdout: '16\n32\n', stderr: '' });
});

it.each([
  [['bad.txt', '-o', 'kept.coe'], 'error: bad.txt:2: 300 does not fit a byte (0 to 255).\n'],
  [['kept.coe', '-o', 'a.pdf'], 'error: a.pdf: The extension does not tell the format.'],
  [['kept.coe', '--to', 'pdf'], 'The formats are coe, mif,'],
  [['gone.coe'], 'error: gone.coe: There is no such file or folder.\n'],
])('refuses %j and changes nothing', async (args, message) => {
  const cwd = folderWith({ 'bad.txt': '1\n300\n', 'kept.coe': '1' });
  expect(await banco(['memory', ...args], { cwd })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(cwd, 'kept.coe'), 'utf8')).toBe('1');
});
