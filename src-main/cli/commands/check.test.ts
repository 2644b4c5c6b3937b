import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { encoderExample, plainWith } from '../../testing/designs';
import { banco, bancoScript, folderWith } from '../../testing/helpers';

const source = ['--engine', 'ghdl'];
const few = ['--suite', 'none', '--random', '3', '--length', '4'];
const fault = (name) => `examples/memory-encoder/faults/${name}.vhd`;
const patiently = (check) => vi.waitFor(check, { timeout: 120_000, interval: 20 });

function started(args, env = {}) {
  const child = spawn(process.execPath, [bancoScript, ...args], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (seen[name] += text));
  return { child, seen, ended: once(child, 'close') };
}

describe('the report', () => {
  test('as JSON has the keys that scripts rely on', async () => {
    const { code, json, stderr } = await banco([
      'check',
      fault('done-not-held'),
      ...source,
      '--case',
      'hold-start-1',
      '--json',
    ]);
    expect([code, stderr]).toEqual([1, '']);
    expect(json()).toMatchObject({
      lab: 'memory-encoder',
      verdict: 'fail',
      seed: 1,
      engines: [{ name: 'ghdl', cases: 1, failed: 1, cycles: expect.any(Number) }],
      findings: [
        {
          rule: 'done-not-held',
          severity: 'error',
          message: expect.stringContaining('o_done'),
          case: 'hold-start-1',
          cycle: 9,
          count: 1,
        },
      ],
      figures: { cyclesPerByte: 12 },
    });
  });

  test('as text gives the bytes, the clock, the state, and a command that shows the same again', async () => {
    const { code, stdout } = await banco(['check', fault('swapped-outputs'), ...source, ...few]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^FAIL .*1 error\n {2}ghdl +0 of 3 cases passed/);
    expect(stdout).toMatch(
      /smallest +W = 1, message \d+\n +clock +\d+, in state WRITE_(HIGH|LOW)\n +at +1000 1001\n +expected .*\n +actual /,
    );
    expect(stdout).not.toContain('\x1b');
    const again = await banco(/reproduce banco (.*)/.exec(stdout)[1].split(' '));
    const headline = (text) => /^error\[wrong-output\].*/m.exec(text)[0];
    expect([again.code, headline(again.stdout)]).toEqual([1, headline(stdout)]);
  });

  test('is the same on any number of cores, and its clocks are the same on either engine', async () => {
    const run = async (jobs, ...more) =>
      (
        await banco(['check', 'builtin:pipelined', '--json', '--seed', '5', ...more], {
          env: { BANCO_JOBS: jobs },
        })
      ).json();
    const [one, three, twin] = await Promise.all([run('1'), run('3'), run('2', ...source)]);
    expect(three).toEqual(one);
    expect(twin.engines).toEqual([{ ...one.engines[0], name: 'ghdl' }]);
    expect((await run('1', '--seed', '6')).engines[0].cycles).not.toBe(one.engines[0].cycles);
  });
});

test('a rule can be regraded either way', async () => {
  const run = async (name, ...more) => {
    const { code, json } = await banco(['check', fault(name), ...source, ...few, '--json', ...more]);
    return [code, ...json().findings.map(({ rule, severity }) => `${severity} ${rule}`)];
  };
  expect(await run('late-write', '--rule', 'late-write=error')).toEqual([1, 'error late-write']);
  expect(await run('late-write', '--rule', 'late-write=off')).toEqual([0]);
  expect(await run('lsb-first', '--rule', 'wrong-output=warning')).toEqual([0, 'warning wrong-output']);
  expect(await run('compile-error', '--rule', 'compile-error=off')).toEqual([1, 'error compile-error']);
});

test('a soak shows a kept history only when no reset comes between its runs', async () => {
  const soak = (how) =>
    banco([
      'check',
      fault('history-kept-between-runs'),
      ...source,
      '--suite',
      'none',
      '--random',
      '12',
      '--chain',
      how,
      '--json',
    ]);
  const [withReset, without] = await Promise.all([soak('reset'), soak('no-reset')]);
  expect(withReset.json()).toMatchObject({ verdict: 'pass', engines: [{ cases: 12 }] });
  expect(without.json().findings).toMatchObject([
    { rule: 'wrong-output', cause: 'history-kept-between-runs' },
  ]);
});

test.each([
  [['nowhere.vhd'], /nowhere\.vhd/],
  [['builtin:nothing'], /nothing.*single-fsm/],
  [['builtin:pipelined', '--suite', 'huge'], /huge/],
  [['builtin:pipelined', '--rule', 'no-such=off'], /no-such.*wrong-output/],
  [['builtin:pipelined', '--random', '1', '--length', '256'], /256/],
  [['builtin:pipelined', '--clock', '15'], /15ns/],
  [['builtin:pipelined', '--case', 'absent'], /absent/],
  [['builtin:pipelined', '--lab', 'crc-spi'], /memory-encoder/],
  [['builtin:pipelined', '--suite', 'none'], /No case ran/],
  [['builtin:pipelined', '--watch'], /no source to watch/],
  [['examples/memory-encoder/plain.vhd', '--top', 'absent'], /absent/],
])('%j is a wrong command', async (args, message) => {
  const { code, stdout, stderr } = await banco(['check', ...args]);
  expect(code).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n +at /);
  expect(stdout).not.toContain('PASS');
});

describe('without GHDL', () => {
  const bare = () => ({ env: { PATH: folderWith() } });

  // On a Mac, Homebrew's folders are searched whatever the PATH is.
  test.skipIf(process.platform === 'darwin')(
    'built-in designs work, and VHDL gets exit 3 and the way to install it',
    async () => {
      expect((await banco(['check', 'builtin:single-fsm'], bare())).code).toBe(0);
      const { code, stderr } = await banco(['check', encoderExample('plain')], bare());
      expect(code).toBe(3);
      expect(stderr).toMatch(/GHDL was not found\. (Install it with: .*ghdl|Get it from https:)/);
      const doctor = await banco(['doctor'], bare());
      expect(doctor.stdout).toMatch(/missing +GHDL.*\n +(Install it with|Get it from)/);
    },
  );

  test('is not how these tests run, as the doctor can tell', async () => {
    const { code, json } = await banco(['doctor', '--json']);
    expect(code).toBe(0);
    expect(json().tools[0]).toMatchObject({
      name: 'ghdl',
      found: true,
      version: expect.stringMatching(/^\d+\.\d+/),
    });
  });
});

test.runIf(process.platform === 'linux')(
  'Ctrl+C ends a check, its simulators and its temporary folders',
  async () => {
    const temporary = folderWith();
    const args = ['check', encoderExample('plain'), ...source, '--suite', 'none', '--random', '1000000'];
    const { child, ended } = started(args, { TMPDIR: temporary });
    const simulators = () =>
      readdirSync('/proc').filter((pid) => {
        try {
          return (
            readFileSync(`/proc/${pid}/environ`, 'utf8').includes(temporary) &&
            readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('-gscripts=')
          );
        } catch {
          return false;
        }
      });
    await patiently(() => expect(simulators()).not.toEqual([]));
    child.kill('SIGINT');
    expect(await ended).toEqual([130, null]);
    expect([simulators(), readdirSync(temporary)]).toEqual([[], []]);
  },
);

test('--watch checks a project folder again at each save, through a source that does not compile', async () => {
  const name = 'lab.srcs/sources_1/new/design.vhd';
  const folder = folderWith({ [name]: plainWith(['position <= 7;', 'position <= 6;']) });
  const { seen } = started(['check', folder, ...source, ...few, '--watch']);
  const saves = [plainWith(['position <= 7;', 'position <= ;']), plainWith(), undefined];
  for (const [round, next] of saves.entries()) {
    await patiently(() => expect(seen.stderr.split('Watching for changes').length).toBe(round + 2));
    if (next) writeFileSync(join(folder, name), next);
  }
  await patiently(() =>
    expect(seen.stdout.match(/^(?:PASS|error\[[\w-]+)/gm)).toEqual([
      'error[wrong-output',
      'error[compile-error',
      'PASS',
    ]),
  );
});

test('every command has help with an example', async () => {
  const names = (await banco(['--help'])).stdout
    .split('Commands:')[1]
    .split('Example')[0]
    .match(/(?<=^ {2})[a-z]+/gm);
  expect(names).toEqual(expect.arrayContaining(['check', 'doctor', 'grade', 'wave']));
  for (const name of names.filter((each) => each !== 'help'))
    expect((await banco([name, '--help'])).stdout, name).toMatch(new RegExp(`Examples?:\\n +banco ${name}`));
});
