import { existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { virtualPorts } from '@shared/board/ports';
import { elf, rbf, sof, standIn } from '../../testing/board-files';
import { folderWith } from '../../testing/helpers';
import { answersOf, ONLY_THE_TWO_COMMANDS, ScriptedLink } from '../../testing/scripted-link';
import { Ports } from '../ports';
import { VirtualBoard } from '../virtual/board';
import { LoaderFirmware } from '../virtual/loader-firmware';
import { runBoardJob } from './run-job';

const check = { seed: 1, rules: {}, cases: [] };
const USB = { tester: '/usb/tester', loader: '/usb/loader' };

/** A virtual board that can also pass for one on USB, with a record of all that is sent to it. */
class Bench extends Ports {
  sent = { tester: '', loader: '' };
  names = { ...USB };
  recognised = true;

  constructor(fault = 'none') {
    super(new VirtualBoard(), async () =>
      Object.entries(this.virtualBoard.powered && this.recognised ? this.names : {}).map(([role, path]) => ({
        role,
        path,
      })),
    );
    this.virtualBoard.fault = fault;
  }

  async open(path) {
    const role = path === this.names.loader || path === virtualPorts.loader ? 'loader' : 'tester';
    const link = await super.open(virtualPorts[role]);
    link.listen({ traffic: (direction, bytes) => direction === 'sent' && (this.sent[role] += bytes) });
    return link;
  }

  async isPresent() {
    return this.virtualBoard.powered;
  }

  run(job, context = {}) {
    const { signal } = new AbortController();
    const answer = () => new Promise(() => {});
    return runBoardJob({ ports: virtualPorts, check, ...job }, { ports: this, signal, answer, ...context });
  }
}

function loadOf(files = {}) {
  const folder = folderWith({ 'top.rbf': rbf(120_000), ...files });
  const firmware = 'mcu.elf' in files ? join(folder, 'mcu.elf') : undefined;
  return { fpga: join(folder, 'top.rbf'), firmware, design: [folder], programmers: {} };
}

function installOpenocd(behaviour = { stderr: '** Verified OK **' }) {
  const folder = folderWith();
  vi.stubEnv('PATH', folder);
  return `${standIn(folder, 'openocd', behaviour)}.json`;
}

const statesOf = ({ steps }) => steps.map(({ state }) => state).join(' ');
const notesOf = ({ steps }) => steps.flatMap(({ notes }) => notes.map(({ en }) => en)).join('\n');

afterEach(() => vi.unstubAllEnvs());

describe('flash and check', () => {
  it('brings a blank board to a pass, labelled as simulated', async () => {
    const bench = new Bench();
    bench.virtualBoard.powerCycle();
    await vi.waitUntil(() => bench.virtualBoard.powered, 30_000);
    expect((await bench.run({})).report.findings).toMatchObject([{ rule: 'no-response' }]);

    bench.sent.tester = '';
    const progress = [];
    const outcome = await bench.run(
      { load: loadOf() },
      { onSteps: (steps) => progress.push(steps[3].progress) },
    );
    expect(statesOf(outcome)).toBe('done skipped skipped done done done');
    expect(outcome.report).toMatchObject({
      verdict: 'pass',
      simulated: true,
      design: 'top.rbf',
      findings: [],
      warnings: [],
    });
    expect(outcome.report.engines).toMatchObject([{ name: 'board', failed: 0 }]);
    // The suite has a hundred words singly, and a hundred as one message.
    expect(bench.sent.tester.match(/w00/g).length).toBeGreaterThan(200);
    expect(progress).toEqual(expect.arrayContaining([0, 0.5, 0.99]));
    expect(bench.sent.loader).toMatch(ONLY_THE_TWO_COMMANDS);
    expect(bench.sent.tester).toMatch(/^\?+(r[0-9a-f]{2}|w[0-9a-f]{6})+$/);
  });

  it.each([
    ['blank', 'done skipped skipped done done failed', 'no-response', 'may be blank'],
    ['wrong-crc', 'done skipped skipped done done failed', 'wrong-crc', 'CRC-16/IBM-3740'],
    ['noise', 'done skipped skipped failed waiting waiting', 'garbled-reply', 'garbage'],
    ['unplug', 'done skipped skipped failed waiting waiting', undefined, 'was unplugged'],
    ['silent', 'done skipped skipped failed waiting waiting', undefined, 'is silent'],
    [
      'rejected-block',
      'done skipped skipped failed waiting waiting',
      'load-failed',
      'rejected block 59 of 118',
    ],
    ['rejected-image', 'done skipped skipped failed waiting waiting', 'load-failed', 'power-cycle'],
  ])('explains %s, and does not pass', async (fault, states, rule, cause) => {
    const outcome = await new Bench(fault).run({ load: loadOf() }, { replyMs: 500 });
    expect(statesOf(outcome)).toBe(states);
    expect(outcome.steps.find(({ problem }) => problem).problem.text.en).toContain(cause);
    expect(outcome.report?.verdict).toBe(rule && 'fail');
    expect(outcome.report?.findings.map((finding) => finding.rule)).toEqual(rule && [rule]);
  });

  it.each(['half-typed', 'fragments'])('does not hold %s against the design', async (fault) => {
    const outcome = await new Bench(fault).run({ load: loadOf() });
    expect(outcome.report).toMatchObject({ verdict: 'pass', findings: [] });
    expect(notesOf(outcome).includes('half-typed')).toBe(fault === 'half-typed');
  });

  it('warns of an image that is older than the sources', async () => {
    const load = loadOf({ 'crc.vhd': 'entity crc is end;' });
    utimesSync(load.fpga, 1000, 1000);
    const { report } = await new Bench().run({ load });
    expect(report.warnings.map(({ text }) => text.en)).toEqual([
      expect.stringContaining('older than crc.vhd'),
    ]);
  });

  it('gives no verdict when it only loads', async () => {
    const outcome = await new Bench().run({ load: loadOf(), check: undefined });
    expect(statesOf(outcome)).toBe('done skipped skipped done skipped skipped');
    expect(outcome.report).toBeUndefined();
  });

  it.each(['inspect', 'power', 'load', 'sync', 'check'])(
    'can be cancelled at %s, and run again',
    async (name) => {
      const bench = new Bench();
      const cancel = new AbortController();
      const isUnderWay = (step) =>
        step.state === 'running' && (!['load', 'check'].includes(name) || step.progress > 0.3);
      const onSteps = (steps) =>
        steps.some((step) => step.name === name && isUnderWay(step)) && cancel.abort();
      const load = loadOf(name === 'power' ? { 'mcu.elf': elf() } : {});
      const outcome = await bench.run({ load }, { signal: cancel.signal, onSteps });
      expect(outcome.steps.find((step) => step.name === name).state).toBe('cancelled');
      expect(outcome.report).toBeUndefined();
      expect(bench.sent.loader).toMatch(ONLY_THE_TWO_COMMANDS);
      expect((await bench.run({ load })).report.verdict).toBe('pass');
    },
  );
});

describe('before anything is sent', () => {
  it.each([
    ['not an FPGA image', { 'top.rbf': 'entity crc is' }, USB],
    ['not a firmware image', { 'mcu.elf': rbf() }, USB],
    ['takes only an .rbf', { 'top.rbf': sof() }, virtualPorts],
    ['is the master port', {}, { tester: USB.loader, loader: USB.tester }],
    ['both the tester port and the master port', {}, { tester: '/dev/one', loader: '/dev/one' }],
    ['One port is simulated', {}, { tester: USB.tester, loader: virtualPorts.loader }],
  ])('refuses with "%s"', async (cause, files, ports) => {
    const bench = new Bench();
    const outcome = await bench.run({ ports, load: loadOf(files) });
    expect(outcome.problem).toMatchObject({ kind: 'input', text: { en: expect.stringContaining(cause) } });
    expect(statesOf(outcome)).toMatch(/^failed( waiting)+$/);
    expect(bench.sent).toEqual({ tester: '', loader: '' });
  });

  it('makes up an image only for the virtual board', async () => {
    const load = { design: [], programmers: {} };
    expect((await new Bench().run({ load })).report.verdict).toBe('pass');
    expect((await new Bench().run({ load, ports: USB })).problem.text.en).toContain('No FPGA image is named');
  });

  it('never falls back on the virtual board', async () => {
    const bench = Object.assign(new Bench(), { recognised: false });
    expect((await bench.run({ ports: {} })).problem).toMatchObject({ kind: 'missing' });
  });
});

describe('a check alone', () => {
  it.each([
    ['noise', 'garbled'],
    ['unplug', 'was unplugged'],
    ['silent', 'is silent'],
  ])('stops at %s without blaming the design', async (fault, cause) => {
    const { problem, report } = await new Bench(fault).run({}, { replyMs: 500 });
    expect(problem.text.en).toContain(cause);
    expect(report?.findings ?? []).not.toContainEqual(expect.objectContaining({ rule: 'wrong-crc' }));
    expect(report?.verdict).not.toBe('pass');
  });

  it.each(['w030000', 'w03', 'w0300', 'w01ffff', 'w01', 'w02fffe', 'w', 'w0', 'w001206'])(
    'passes a right design after %s was typed at the tester',
    async (typed) => {
      const bench = new Bench();
      bench.virtualBoard.input('tester', typed);
      await new Promise(setImmediate);
      const { report } = await bench.run({});
      expect(report.findings).toEqual([]);
      expect(report.warnings.length).toBe(typed.startsWith('w03') ? 1 : 0);
    },
  );

  it('fails a blank FPGA even with its rule switched off', async () => {
    const { report } = await new Bench('blank').run({ check: { ...check, rules: { 'no-response': 'off' } } });
    expect(report.verdict).toBe('fail');
  });

  it('expects the CRC that the project names', async () => {
    const job = { check: { ...check, crcModel: 'CRC-16/IBM-3740' } };
    expect((await new Bench().run(job)).report.verdict).toBe('pass');
    expect((await new Bench('wrong-crc').run(job)).report.findings).toMatchObject([
      { cause: 'CRC-16/XMODEM' },
    ]);
    expect((await new Bench().run({ ...job, ports: USB })).report.findings).toMatchObject([
      { cause: 'CRC-16/XMODEM' },
    ]);
  });

  it('knows the virtual board under another name, and the master port with no listing', async () => {
    const bench = Object.assign(new Bench(), { recognised: false });
    expect((await bench.run({ ports: USB })).report.simulated).toBe(true);
    expect((await bench.run({ ports: { tester: USB.loader } })).problem.text.en).toContain(
      'is the master port',
    );
    expect(bench.sent.loader).toBe('*if#');
  });
});

describe('with other master firmware', () => {
  it.each([true, false])('loads only if the user agrees (%s)', async (agrees) => {
    const firmware = answersOf(
      new LoaderFirmware({ erase: () => {}, takes: () => true, configure: () => true }),
    );
    const link = new ScriptedLink((bytes) => firmware(bytes).replace('01.06', '02.00'));
    const bench = Object.assign(new Bench(), { open: async () => link });
    const answer = vi.fn(async () => agrees);
    const outcome = await bench.run({ ports: USB, load: loadOf(), check: undefined }, { answer });
    expect(answer.mock.calls[0][0].text.en).toContain('version 02.00');
    expect(link.written.includes('*fcu')).toBe(agrees);
    expect(outcome.steps[3].state).toBe(agrees ? 'done' : 'failed');
  });
});

describe.skipIf(process.platform === 'win32')('with firmware', () => {
  it('programs the MCU, waits for the power cycle, and follows ports that trade names', async () => {
    const ran = installOpenocd();
    const bench = new Bench();
    const answer = () => {
      expect(existsSync(ran)).toBe(true);
      expect(bench.sent).toEqual({ tester: '', loader: '' });
      bench.virtualBoard.powerCycle();
      bench.names = { tester: USB.loader, loader: USB.tester };
      return new Promise(() => {});
    };
    const outcome = await bench.run({ ports: {}, load: loadOf({ 'mcu.elf': elf() }) }, { answer });
    expect(statesOf(outcome)).toBe('done done done done done done');
    expect(outcome.report.sources).toHaveLength(2);
    expect(bench.sent.loader).toMatch(ONLY_THE_TWO_COMMANDS);
  });

  it("takes the user's word for the power cycle, and gives up without it", async () => {
    installOpenocd();
    const job = { ports: USB, load: loadOf({ 'mcu.elf': elf() }) };
    expect((await new Bench().run(job, { answer: async () => true })).report.verdict).toBe('pass');
    expect((await new Bench().run(job, { powerCycleMs: 100 })).problem.text.en).toContain(
      'was not switched off',
    );
  });

  it('waits for ports that are busy for a moment after the power cycle', async () => {
    installOpenocd();
    const bench = new Bench();
    const busy = new Error('Device or resource busy');
    vi.spyOn(bench, 'open')
      .mockRejectedValueOnce(busy)
      .mockRejectedValueOnce(busy)
      .mockRejectedValueOnce(busy);
    const job = { ports: USB, load: loadOf({ 'mcu.elf': elf() }), check: undefined };
    expect(statesOf(await bench.run(job, { answer: async () => true }))).toBe(
      'done done done done skipped skipped',
    );
  });

  it('stops when the programmer fails', async () => {
    installOpenocd({ stderr: '** Verify Failed **', code: 1 });
    const outcome = await new Bench().run({ ports: USB, load: loadOf({ 'mcu.elf': elf() }) });
    expect(statesOf(outcome)).toBe('done failed waiting waiting waiting waiting');
    expect(outcome.report.verdict).toBe('fail');
  });

  it('runs no programmer in a rehearsal', async () => {
    const ran = installOpenocd();
    const outcome = await new Bench().run({ load: loadOf({ 'mcu.elf': elf() }) });
    expect(statesOf(outcome)).toBe('done skipped done done done done');
    expect(existsSync(ran)).toBe(false);
  });
});
