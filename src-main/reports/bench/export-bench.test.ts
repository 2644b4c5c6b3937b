// Each bench is run by GHDL as a student would run it, with nothing of Banco's beside it.
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { shippedFile } from '../../system/paths';
import { runTool } from '../../system/run-tool';
import { requireTool } from '../../system/tools';
import { banco, folderWith } from '../../testing/helpers';
import { exportBench } from './export-bench';

const example = (path) => shippedFile('examples', ...path.split('/'));
const sourcesOf = (path) =>
  path.endsWith('.vhd') ? [path] : readdirSync(path).map((name) => join(path, name));

async function benchFor(design, options = {}) {
  const file = join(folderWith(), 'banco_tb.vhd');
  const choice = design.startsWith('builtin:') ? { builtin: design.slice(8) } : { paths: [example(design)] };
  await exportBench(checkRequest(choice, options), file);
  return file;
}

/** The exit code, and each thing that the bench said. `--std=93` is the strict one. */
async function simulate(bench, design, standard = '93') {
  const cwd = folderWith();
  const ghdl = (command, ...args) =>
    runTool(requireTool('ghdl'), [command, `--std=${standard}`, ...args], { cwd });
  await ghdl('-i', ...sourcesOf(example(design)), bench);
  const made = await ghdl('-m', 'banco_tb');
  expect(made.code, made.stderr).toBe(0);
  const { code, stdout, stderr } = await ghdl('-r', 'banco_tb', '--ieee-asserts=disable');
  const said = [...`${stdout}${stderr}`.matchAll(/\((?:assertion|report) (\w+)\): banco_tb: (.*)/g)];
  return { code, said: said.map(([, severity, words]) => `${severity} ${words}`) };
}

const passes = (...warnings) => ({
  code: 0,
  said: [
    ...warnings.map((rule) => expect.stringMatching(`^warning ${rule} in case`)),
    expect.stringMatching(/^note PASSED, \d+ cases/),
  ],
});
const fails = (rule) => ({
  code: 1,
  said: [expect.stringMatching(`^failure ${rule} in case .+ at clock \\d+: `)],
});

async function expectOutcomes(bench, outcomes) {
  for (const [design, outcome] of Object.entries(outcomes)) {
    expect.soft(await simulate(bench ?? (await benchFor(design)), design), design).toEqual(outcome);
  }
}

it("the memory lab's bench passes the right designs and names each fault", async () => {
  const bench = await benchFor('builtin:single-fsm');
  expect(readFileSync(bench).length).toBeLessThan(150_000);
  const named = ['done-not-held', 'done-stuck', 'no-done', 'reset-recovery', 'stray-write', 'wrong-output'];
  // A bench stops at the first symptom, where a check goes on to the cause.
  const wrong = [
    'runs-without-start',
    'history-kept-between-runs',
    'history-cleared-per-byte',
    'wrong-count',
  ];
  await expectOutcomes(bench, {
    ...Object.fromEntries(
      ['plain', 'single-fsm', 'pipelined'].map((name) => [`memory-encoder/${name}.vhd`, passes()]),
    ),
    ...Object.fromEntries(named.map((rule) => [`memory-encoder/faults/${rule}.vhd`, fails(rule)])),
    ...Object.fromEntries(wrong.map((name) => [`memory-encoder/faults/${name}.vhd`, fails('wrong-output')])),
    'memory-encoder/faults/late-write.vhd': passes('late-write'),
    'memory-encoder/faults/undefined-address.vhd': passes('undefined-address'),
  });
  expect(await simulate(bench, 'memory-encoder/datapath-fsm.vhd', '08')).toEqual(passes());
  await expectOutcomes(await benchFor('builtin:single-fsm', { only: ['idle-before'] }), {
    'memory-encoder/faults/runs-without-start.vhd': fails('runs-without-start'),
  });
});

it("the CRC lab's bench passes a right design and names each fault", async () => {
  const rules = ['no-response', 'restart-ignored', 'stuck-busy', 'wrong-crc'];
  await expectOutcomes(undefined, {
    'crc-spi/bit-serial': passes(),
    'crc-spi/faults/miso-driven.vhd': passes('miso-driven'),
    ...Object.fromEntries(rules.map((rule) => [`crc-spi/faults/${rule}.vhd`, fails(rule)])),
  });
});

it("the recursive lab's bench passes at any one latency and names each fault", async () => {
  await expectOutcomes(undefined, {
    'recursive-encoder/shift-registers.vhd': passes(),
    'recursive-encoder/styles/falling-edge.vhd': passes(),
    'recursive-encoder/faults/input-in-reset.vhd': passes('input-in-reset'),
    'recursive-encoder/faults/slow-reset.vhd': fails('reset-recovery'),
    'recursive-encoder/styles/vector-output.vhd': passes(),
    'recursive-encoder/faults/wrong-taps.vhd': fails('wrong-output'),
    'recursive-encoder/faults/misaligned.vhd': fails('wrong-output'),
    'recursive-encoder/faults/parity-history-kept.vhd': fails('wrong-output'),
  });
});

it("a Verilog design's bench binds by name, here to a VHDL entity with the same ports", async () => {
  const bench = await benchFor('memory-encoder/plain.v', { only: ['example-1'] });
  expect(readFileSync(bench, 'utf8')).toContain('component project_reti_logiche');
  // Only the relaxed standard looks for a component's entity in the library, as Vivado and ModelSim do.
  expect(await simulate(bench, 'memory-encoder/plain.vhd', '93c')).toEqual(passes());
  expect(await simulate(bench, 'memory-encoder/faults/lsb-first.vhd', '93c')).toEqual(fails('wrong-output'));
});

it('replaces an earlier bench', async () => {
  const bench = await benchFor('builtin:single-fsm', { only: ['example-1'] });
  await exportBench(checkRequest({ builtin: 'single-fsm' }, { only: ['example-2'] }), bench);
  expect(readFileSync(bench, 'utf8').match(/example-\d/g)).toEqual(['example-2']);
});

describe('the options of a check', () => {
  it('regrade a rule', async () => {
    const design = 'memory-encoder/faults/late-write.vhd';
    const graded = async (grade) =>
      simulate(
        await benchFor('builtin:single-fsm', { only: ['example-1'], rules: { 'late-write': grade } }),
        design,
      );
    expect([await graded('error'), await graded('off')]).toEqual([fails('late-write'), passes()]);
  });

  it('chain cases into a soak', async () => {
    const soak = (chain) => benchFor('builtin:single-fsm', { suite: 'none', random: 8, length: 3, chain });
    const design = 'memory-encoder/faults/history-kept-between-runs.vhd';
    await expectOutcomes(await soak('reset'), { [design]: passes() });
    await expectOutcomes(await soak('no-reset'), {
      [design]: fails('wrong-output'),
      'memory-encoder/plain.vhd': passes(),
    });
  });

  it("add the user's cases, whose names stay text", async () => {
    const name = 'però"); wait; --\nend process;\r';
    const cases = [{ name, runs: [{ ram: [{ address: 0, bytes: [2, 162, 75] }] }] }];
    const bench = await benchFor('builtin:single-fsm', { suite: 'none', cases });
    expect(readFileSync(bench, 'utf8')).toMatch(/^[ -~\n]*$/);
    const { said } = await simulate(bench, 'memory-encoder/faults/swapped-bytes.vhd');
    expect(said).toEqual([
      expect.stringMatching(/case pero"\); wait; --\?end process;\? at .*address 1000 is 205, expected 209/),
    ]);
  });
});

describe('banco export', () => {
  it('writes a bench where there is no GHDL, and says what it could not try', async () => {
    const bench = join(folderWith(), 'tb.vhd');
    const design = 'recursive-encoder/shift-registers.vhd';
    const { code, stderr } = await banco(['export', example(design), '--bench', bench], {
      env: { PATH: '' },
    });
    expect([code, stderr]).toEqual([0, expect.stringContaining('could not be tried here')]);
    expect(await simulate(bench, design)).toEqual(passes());
  });

  it('writes no bench over a source, and none that holds no case', async () => {
    const cwd = folderWith();
    copyFileSync(example('memory-encoder/plain.vhd'), join(cwd, 'a.vhd'));
    const over = await banco(['export', '--bench', 'a.vhd', 'builtin:single-fsm'], { cwd });
    expect([over.code, over.stderr]).toEqual([2, expect.stringContaining('not a bench that Banco wrote')]);
    expect(readFileSync(join(cwd, 'a.vhd'))).toEqual(readFileSync(example('memory-encoder/plain.vhd')));
    const empty = await banco(['export', 'builtin:single-fsm', '--suite', 'none', '--bench', 'tb.vhd'], {
      cwd,
    });
    expect([empty.code, existsSync(join(cwd, 'tb.vhd'))]).toEqual([2, false]);
  });
});
