import { expect, it } from 'vitest';
import { banco, folderWith } from '../../testing/helpers';
import { vcd } from '../../testing/waves';

const head =
  '$scope module tb $end $var reg 1 ! clk $end $var reg 4 " n [3:0] $end $var string 1 # s $end $upscope $end';
const run = vcd(head, '#0 0! #250 1! b1xz " sa\\033[2J # #251 0! b1010 " #300');
const wave = (text, ...args) => banco(['wave', 'run.vcd', ...args], { cwd: folderWith({ 'run.vcd': text }) });

it('lists the values at a time as JSON', async () => {
  expect((await wave(run, '--at', '250.9ns', '--json')).json().signals).toMatchObject([
    { name: 'tb.clk', width: 1, value: '1' },
    { name: 'tb.n', width: 4, value: '01xz' },
    { name: 'tb.s', value: 'a\x1b[2J' },
  ]);
});

it('prints the last values as a table, with control characters made harmless', async () => {
  expect((await wave(run, '--radix', 'hex')).stdout).toBe(
    [
      '3 signals from 0 to 300 ns, with values at 300 ns\n',
      'Signal  Width  Value',
      'tb.clk      1  0',
      'tb.n        4  A',
      'tb.s     text  a\\u001b[2J\n',
    ].join('\n'),
  );
});

it('shows a signal with no value yet as unknown', async () => {
  const { json } = await wave(run, '--at', '0', '--signal', 'TB.N', '--json');
  expect(json().signals).toMatchObject([{ value: 'xxxx' }]);
});

it('warns of a cut-off file and of a time past the end', async () => {
  const { code, stderr } = await wave(`${run}b1`, '--at', '1ms');
  expect(code).toBe(0);
  expect(stderr).toMatch(/run.vcd:5: The file is cut off here[^]*1 ms is outside the waveform/);
});

it.each([
  [`${run}#7\n`, [], 'run.vcd:5: Time goes back from #300 to #7.'],
  [run, ['--at', '250'], 'a time with its unit'],
  [run, ['--signal', 'reset'], 'No signal has "reset" in its name.'],
])('exits with 2 on a wrong input (%#)', async (text, args, message) => {
  expect(await wave(text, ...args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
