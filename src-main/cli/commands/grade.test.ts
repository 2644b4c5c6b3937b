import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { shippedFile } from '../../system/paths';
import { findTool } from '../../system/tools';
import { banco, bancoScript, folderWith } from '../../testing/helpers';

const posix = process.platform !== 'win32';
const example = (name) => readFileSync(shippedFile('examples', 'memory-encoder', `${name}.vhd`), 'utf8');
const right = example('plain');
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
    ),
  );

const quickly = ['--engine', 'ghdl', '--suite', 'none', '--random', '2', '--length', '2', '--no-area'];
const grade = (folder, args = [], env = {}) => banco(['grade', folder, ...quickly, ...args], { env });
const verdicts = (run) =>
  Object.fromEntries(
    run
      .json()
      .submissions.map(({ name, verdict, findings }) => [
        name,
        [verdict, ...findings.map(({ rule }) => rule)].join(' '),
      ]),
  );

/** An environment with a temporary folder of its own. */
function watched() {
  const temporary = folderWith();
  return { temporary, env: { TMPDIR: temporary, TMP: temporary, TEMP: temporary } };
}

it('judges files, folders and zips, and a bad one costs only its own row', async () => {
  const folder = folderWith({
    'g1.vhd': right,
    'g2 però/src/top.vhd': example('faults/lsb-first'),
    'g3.zip': zip({ 'lab/top.vhd': right }),
    'g4/upload.zip': zip({ 'inner.zip': zip({ 'top.vhd': example('faults/compile-error') }) }),
    'g5.zip': zip({ '../../escaped.vhd': right }),
    'g6.zip': zip({ 'top.vhd': right }).subarray(0, 200),
    'g7.vhd': example('faults/unsafe-source'),
    'g8.pdf': '%PDF',
  });
  const before = readdirSync(folder, { recursive: true });
  const { temporary, env } = watched();
  const out = folderWith();
  const run = await grade(folder, ['--json', '--out', out, '--csv', join(out, 'marks.csv')], env);

  expect(verdicts(run)).toEqual({
    'g1.vhd': 'pass',
    'g2 però': 'fail wrong-output',
    'g3.zip': 'pass',
    g4: 'fail compile-error',
    'g5.zip': 'fail unsafe-source',
    'g6.zip': 'fail compile-error',
    'g7.vhd': 'fail unsafe-source',
    'g8.pdf': 'fail compile-error',
  });
  expect([run.code, run.stderr]).toEqual([0, '']);
  const [first, second, , nested] = run.json().submissions;
  expect(first.figures.cyclesPerByte).toBe(12);
  expect(nested.findings[0]).toMatchObject({
    file: 'g4/upload.zip/inner.zip/top.vhd',
    line: expect.any(Number),
  });
  expect(readFileSync(second.feedback, 'utf8')).toMatch(/lsb-first.*<svg/s);

  const rows = Papa.parse(readFileSync(join(out, 'marks.csv'), 'utf8').trim(), { header: true }).data;
  expect(rows.map((row) => row.Verdict)).toEqual(run.json().submissions.map(({ verdict }) => verdict));
  for (const row of rows) {
    // A student reads the page on another machine.
    const page = readFileSync(join(out, row['Feedback page']), 'utf8');
    expect([folder, temporary].filter((place) => page.includes(place))).toEqual([]);
  }
  expect(readdirSync(temporary)).toEqual([]);
  expect(readdirSync(folder, { recursive: true })).toEqual(before);
});

it.runIf(posix)('keeps a name as text in the terminal, the pages and the CSV', async () => {
  const name = '=1+1 <img src=x onerror=alert(1)>\x1b[2J\n.txt';
  const out = folderWith();
  const { stdout } = await grade(folderWith({ [name]: '' }), ['--out', out]);
  expect(stdout).toContain('=1+1 <img src=x onerror=alert(1)>\\u001b[2J\\u000a.txt  fail');
  for (const page of ['index.html', join('feedback', readdirSync(join(out, 'feedback'))[0])]) {
    const html = readFileSync(join(out, page), 'utf8');
    expect(html).toContain('=1+1 &lt;img src=x');
    expect(html).not.toContain('<img');
  }
  expect(readFileSync(join(out, 'grades.csv'), 'utf8')).toContain(`\r\n"'=1+1 <img`);
});

it.runIf(posix)("does not follow a link to a classmate's design", async () => {
  const folder = folderWith({
    'g1/top.vhd': right,
    'g2/own.vhd': 'entity own is port (a : in bit); end;',
  });
  symlinkSync('../g1/top.vhd', join(folder, 'g2', 'top.vhd'));
  symlinkSync('../g1', join(folder, 'g2', 'more'));
  const { g1: first, g2: second } = verdicts(await grade(folder, ['--json']));
  expect([first, second.split(' ')[0]]).toEqual(['pass', 'fail']);
});

it('lets a design read the files of its own submission, and not those of the class', async () => {
  const reading = (name) =>
    right.replace('use ieee.numeric_std.all;', '$& use std.textio.all;').replace(
      /^end architecture;/m,
      `process file data : text open read_mode is "${name}"; variable words : line;
       begin readline(data, words); report words.all severity failure; wait; end process; $&`,
    );
  const folder = folderWith({
    'g1/top.vhd': reading('notes.txt'),
    'g1/notes.txt': 'private\n',
    'g2.vhd': reading('g1/notes.txt'),
  });
  const [first, second] = (await grade(folder, ['--json'])).json().submissions;
  expect(first.findings[0].message).toContain('private');
  expect(second.verdict).toBe('fail');
  expect(readFileSync(second.feedback, 'utf8')).not.toContain('private');
});

it('gives the area that banco synth gives, and none for a source that does not compile', async () => {
  const source = readFileSync(shippedFile('examples', 'recursive-encoder', 'shift-registers.vhd'), 'utf8');
  const folder = folderWith({ 'a.vhd': source, 'b.vhd': example('faults/compile-error') });
  const run = await banco(['grade', folder, ...quickly.slice(0, -1), '--json']);
  const { luts } = (await banco(['synth', join(folder, 'a.vhd'), '--json'])).json();
  const areas = run.json().submissions.map(({ figures }) => [figures.luts, figures.flipFlops]);
  expect(areas).toEqual([
    [luts, 15],
    [undefined, undefined],
  ]);
  expect(luts).toBeGreaterThan(0);
});

it('shares a class between shards, whose results a last run joins without checking again', async () => {
  const files = { 'a.vhd': right, 'b.txt': '', 'c.txt': '' };
  const [first, second] = [folderWith(), folderWith()];
  const shard = async (share, out) =>
    Object.keys(verdicts(await grade(folderWith(files), ['--json', '--shard', share, '--out', out])));
  expect(await shard('1/2', first)).toEqual(['a.vhd', 'c.txt']);
  expect(await shard('2/2', second)).toEqual(['b.txt']);
  cpSync(second, first, { recursive: true });

  const folder = folderWith(files);
  const reused = async (...args) => (await grade(folder, ['--json', '--out', first, ...args])).json().reused;
  expect(await reused()).toBe(3);
  writeFileSync(join(folder, 'b.txt'), 'changed');
  rmSync(join(folder, 'a.vhd'));
  expect([await reused(), await reused('--fresh'), await reused('--seed', '2')]).toEqual([1, 0, 0]);
});

it.each([
  [['--shard', '3/2'], 'from 1/8 to 8/8'],
  [['--cases', 'absent.txt'], 'absent.txt'],
  [['--rule', 'late-rite=error'], 'late-rite'],
])('refuses %j once, before it grades anything', async (args, cause) => {
  const { code, stdout, stderr } = await grade(folderWith({ 'a.vhd': right, 'b.vhd': right }), args);
  expect([code, stdout, stderr.split('error:').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(cause);
});

it('says once that GHDL is missing, and fails nobody', async () => {
  const { code, stdout, stderr } = await grade(folderWith({ 'a.vhd': right }), [], { PATH: '' });
  expect([code, stdout]).toEqual([3, '']);
  expect(stderr).toContain('GHDL');
});

describe.runIf(posix)('when a check goes wrong', () => {
  /** The real GHDL, but for a source with the word `trouble` in it while the file `armed` exists. */
  function troubled(action) {
    const home = folderWith({ armed: '' });
    const [ghdl, armed, pidFile] = ['ghdl', 'armed', 'pid'].map((name) => join(home, name));
    const test = `[ -e "${armed}" ] && grep -rqs trouble --include='*.vhd*' "$TMPDIR" && [ "$1" != --version ]`;
    writeFileSync(
      ghdl,
      `#!/bin/sh\nif ${test}; then echo $$ > "${pidFile}"; ${action}; exec sleep 600; fi\nexec "${findTool('ghdl')}" "$@"\n`,
    );
    chmodSync(ghdl, 0o755);
    cpSync(folderWith({ 'config/settings.json': JSON.stringify({ tools: { ghdl } }) }), home, {
      recursive: true,
    });
    const { temporary, env } = watched();
    async function expectNothingLeft() {
      const pid = Number(readFileSync(pidFile, 'utf8'));
      await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
      expect(readdirSync(temporary)).toEqual([]);
    }
    return { env: { ...env, BANCO_HOME: home }, armed, pidFile, expectNothingLeft };
  }

  function isRunning(pid) {
    return /^[^Z\s]/.test(
      spawnSync('ps', ['-o', 'stat=', '-p', `${pid}`], { encoding: 'utf8' }).stdout.trim(),
    );
  }

  const files = {
    'a.vhd': right,
    'b.vhd': right.replace('architecture rtl', 'architecture trouble'),
    'c.vhd': right,
  };

  it('a crash costs its own row, and leaves nothing behind', async () => {
    const { env, expectNothingLeft } = troubled('sleep 1; kill -9 $PPID');
    const run = await grade(folderWith(files), ['--json', '--jobs', '1'], env);
    expect(verdicts(run)).toEqual({ 'a.vhd': 'pass', 'b.vhd': 'unjudged', 'c.vhd': 'pass' });
    expect(run.code).toBe(2);
    expect(run.stderr).toMatch(/^error: b\.vhd: .*ended without a result \(SIGKILL\)/);
    await expectNothingLeft();
  });

  it('a design that never advances is stopped at the time limit', async () => {
    const { temporary, env } = watched();
    const run = await grade(
      folderWith({ 'a.vhd': example('faults/endless-loop') }),
      ['--json', '--time-limit', '1'],
      env,
    );
    expect(run.json().submissions).toMatchObject([
      { verdict: 'unjudged', reason: expect.stringContaining('after 1 s') },
    ]);
    expect(readdirSync(temporary)).toEqual([]);
  });

  it('an interrupted run resumes where it was', async () => {
    const { env, armed, pidFile, expectNothingLeft } = troubled(':');
    const folder = folderWith(files);
    const args = [bancoScript, 'grade', folder, ...quickly, '--jobs', '1'];
    const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: 'ignore' });
    const exit = once(child, 'exit');
    await expect.poll(() => existsSync(pidFile), { timeout: 200_000 }).toBe(true);
    child.kill('SIGINT');
    expect((await exit)[0]).toBe(130);
    await expectNothingLeft();

    rmSync(armed);
    const run = await grade(folder, ['--json'], env);
    expect(Object.values(verdicts(run))).toEqual(['pass', 'pass', 'pass']);
    expect(run.json().reused).toBe(1);
  });
});
