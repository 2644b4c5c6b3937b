import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodeBits, parseCode } from '@shared/coding/convolutional';
import { Random } from '@shared/random';
import { randomBits } from '../testing/codes';
import { banco, folderWith } from '../testing/helpers';

const run = (line, ...more) => banco([...line.split(' '), ...more]);

describe('encode and decode', () => {
  it.each([
    ['encode --code 5,7 --bits 1010', '11010001'],
    ['encode --code 5,7 --bits 1010 --terminate', '110100011100'],
    ['encode --code 2005,2300 --feedback 2005 --bits 10100000', '1100110101010100'],
    ['decode --code 5,7 --bits 11010001', '1010'],
    ['decode --code 5,7 --bits 100100011101 --terminate', '1010'],
    // The signs alone are closer to the message 0.
    ['decode --code 7,5 --terminate --values=-0.9,0.1,0.2,1.1,0.1,-0.8', '1'],
  ])('%s prints %s', async (line, bits) => {
    expect(await run(line)).toMatchObject({ code: 0, stdout: `${bits}\n`, stderr: '' });
  });

  it('warn of a catastrophic code and carry on', async () => {
    const result = await run('encode --code 6,5 --bits 1111 --json');
    expect(result.json()).toEqual({ bits: '11010000' });
    expect(result.stderr).toMatch(/^warning: This code is catastrophic/);
  });

  it('stream long files, wherever their pieces end', async () => {
    const generators = '7,5,0;0,3,2';
    const message = randomBits(new Random(1), 100_000);
    const { bits } = encodeBits(parseCode(generators), message, { terminate: true });
    const folder = folderWith({
      message: Buffer.from(`\ufeff${message.join('').replace(/.{77}/g, '$&\r\n')}`, 'utf16le'),
      commas: Array.from(bits, (bit) => (bit ? '-13' : '12')).join(),
      lines: Array.from(bits, (bit) => (bit ? '-1.25e0' : '+.75')).join('\r\n'),
    });
    const through = async (command, file) =>
      (await run(`${command} --terminate --code ${generators}`, join(folder, file))).stdout;
    expect(await through('encode', 'message')).toBe(`${bits.join('')}\n`);
    expect(await through('decode --soft', 'commas')).toBe(`${message.join('')}\n`);
    expect(await through('decode --soft', 'lines')).toBe(`${message.join('')}\n`);
  });
});

describe('ber', () => {
  it('prints points as JSON, and warns of one with too few wrong frames', async () => {
    const result = await run('ber --code 171,133 --ebn0 2,8 --frame 64 --max-bits 640000 --json');
    const [noisy, quiet] = result.json().points;
    expect(noisy).toMatchObject({ ebn0: 2, ber: noisy.errors / noisy.bits, enough: true });
    expect(quiet).toMatchObject({ ebn0: 8, bits: 640_000, errors: 0, enough: false });
    expect(result.stderr).toMatch(/^warning: At 8 dB, 640000 bits gave 0 wrong frames/);
  });
});

it.each([
  ['encode --code 5,9 --bits 1', /"9" is not octal/],
  ['encode --code 0,0 --bits 1', /all zero/],
  ['encode --code 5,7 --bits 1021', /"2" at position 3 is not a bit/],
  ['encode --code 5,7', /with --bits, or as a file/],
  ['encode --code 5,7 nowhere.txt', /nowhere\.txt: /],
  ['encode --code 23,35,0;0,5,13 --bits 101', /3 bits do not fill/],
  ['decode --code 5,7 --bits 110', /3 received bits do not fill/],
  ['decode --code 5,7 --values=0,8;-1,1', /"0,8".*Decimals take a point/],
  ['ber --code 171717,133 --ebn0 2', /limit is 16384 states/],
  ['ber --code 23,35,0;0,5,13 --ebn0 2 --frame 63', /63 bits do not fill/],
])('%s is refused by name', async (line, cause) => {
  expect(await run(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
});
