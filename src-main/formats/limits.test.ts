// The built command line, under a cap on its memory and its processor time.
import { execFile } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bancoScript, folderWith } from '../testing/helpers';

const MB = 2 ** 20;

/** Processor seconds rather than the clock's, so that a busy machine changes nothing. */
function capped(cwd, command, heapMb) {
  const args = ['-c', 'ulimit -t 20; exec "$@"', 'sh', process.execPath, `--max-old-space-size=${heapMb}`];
  return new Promise((resolve) => {
    execFile('sh', [...args, bancoScript, ...command.split(' ')], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

describe.skipIf(process.platform === 'win32')('under a cap', () => {
  it.each([
    ['memory a.coe', 16, '16 MB, the limit for a memory image'],
    ['check a.vhd', 16, '16 MB, the limit for an HDL source'],
    ['check a.xpr', 16, '16 MB, the limit for a Vivado or Quartus project file'],
    ['check a.banco', 64, '64 MB, the limit for a project'],
    ['check builtin:single-fsm --cases a.txt', 64, '64 MB, the limit for a case file'],
    ['crc reference a.txt', 64, '64 MB, the limit for a case file'],
    ['wave a.vcd', 1024, '1 GB, the limit for a waveform'],
  ])('banco %s refuses one byte past %i MB', async (command, megabytes, limit) => {
    const name = command.split(' ').at(-1);
    const folder = folderWith({ [name]: '' });
    truncateSync(join(folder, name), megabytes * MB + 1);
    const { code, stderr } = await capped(folder, command, 48);
    expect(stderr).toContain(`${name}: Larger than ${limit}.`);
    expect(code).toBe(2);
  });

  const project = '{"version":1,"lab":"memory-encoder","design":{"builtin":"single-fsm"},\n"cases":';
  it.each([
    ['a run of a trillion bytes', 'memory a.txt', 'v2.0 raw\n999999999999*0', /a\.txt:2: .*16777216/],
    [
      'a range of 4 GB',
      'memory a.txt',
      'WIDTH=8;\nCONTENT BEGIN\n[0..FFFFFFFF] : 0;\nEND;',
      /a\.txt:3: .*16777216/,
    ],
    ['an endless device', 'memory /dev/zero', '', /Larger than 16 MB/],
    [
      '100,000 wrong values',
      'check a.banco',
      `${project}[${'1,'.repeat(1e5)}1]}`,
      /a\.banco:2: "cases\[0\]"/,
    ],
    [
      '2,000 entities of one name',
      'check a.vhd',
      'entity a is port (b : bit); end;\n'.repeat(2000),
      /a\.vhd:1001: More than 1000/,
    ],
  ])('%s is refused by name', async (_, command, content, cause) => {
    const folder = folderWith({ 'a.txt': content, 'a.banco': content, 'a.vhd': content });
    const { code, stderr } = await capped(folder, command, 64);
    expect(stderr).toMatch(cause);
    expect(code).toBe(2);
  });

  it('five million signs of VHDL are refused by name', async () => {
    const { code, stderr } = await capped(folderWith({ 'a.vhd': ';'.repeat(5e6 + 1) }), 'check a.vhd', 64);
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining('a.vhd:1: More than 5000000 words and signs'),
    ]);
  });

  it('a list of a million bytes is read', async () => {
    const folder = folderWith({ 'a.txt': '162\n75\n'.repeat(5e5) });
    const { code, stdout } = await capped(folder, 'memory a.txt', 64);
    expect([code, stdout.split('\n')[0]]).toEqual([0, expect.stringContaining('1000000 bytes')]);
  });
});
