import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, realpathSync, utimesSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openSerial } from '../board/serial/serial-link';
import { LoaderFirmware } from '../board/virtual/loader-firmware';
import { openTerminal } from '../board/virtual/terminal';
import { shippedFile } from '../system/paths';
import { findOnPath } from '../system/tools';
import { elf, rbf, sof, standIn } from '../testing/board-files';
import { banco, bancoScript, folderWith } from '../testing/helpers';
import { answersOf } from '../testing/scripted-link';
import { servedBoard } from '../testing/served-board';

const project = (rest) =>
  JSON.stringify({ version: 1, lab: 'crc-spi', design: { builtin: 'bit-serial' }, ...rest });

describe('banco board, with the virtual board inside it', () => {
  it('lists it, labelled as simulated', async () => {
    expect((await banco(['board', 'ports'])).stdout).toMatch(
      /virtual:tester +simulated.*\nvirtual:loader +simulated/,
    );
  });

  it('marks every form of the report as simulated', async () => {
    const folder = folderWith();
    const files = ['--html', join(folder, 'r.html'), '--junit', join(folder, 'r.xml')];
    const { code, stdout } = await banco(['board', 'flash', '--port', 'virtual', ...files]);
    expect(code).toBe(0);
    for (const report of [stdout, readFileSync(files[1], 'utf8'), readFileSync(files[3], 'utf8')]) {
      expect(report).toMatch(
        /PASS .*simulated|Passes \(simulated\)|<testsuites name="dummy.rbf \(simulated\)"/,
      );
    }
  });

  it("takes a project's image, cases and CRC, and warns of a stale image", async () => {
    const cwd = folderWith({
      'out/top.rbf': rbf(120_000),
      'src/crc.vhd': 'entity crc is end;',
      'crc.banco': project({
        design: { paths: ['src'] },
        board: { fpga: 'out/top.rbf' },
        settings: { crcModel: 'CRC-16/KERMIT', seed: 7 },
        cases: [{ name: 'mine', steps: [{ op: 'read', address: 1 }] }],
      }),
    });
    utimesSync(join(cwd, 'out/top.rbf'), 1000, 1000);
    const run = await banco(
      ['board', 'flash', 'crc.banco', '--port', 'virtual', '--fault', 'wrong-crc', '--json'],
      { cwd },
    );
    expect(run.code).toBe(1);
    expect(run.stderr).toContain('top.rbf is older than crc.vhd');
    expect(run.json()).toMatchObject({
      seed: 7,
      findings: [{ case: 'mine', message: expect.stringContaining('KERMIT') }],
    });
  });

  it.each([
    [['flash', 'top.rbf'], 2, 'not a .banco project'],
    [['flash', 'other.banco', '--port', 'virtual'], 2, '--no-check'],
    [['flash', '--port', 'virtual', '--fpga', 'other.banco'], 2, 'other.banco: This is not an FPGA image'],
    [['check', '--port', 'ttyNone', '--fault', 'blank'], 2, 'is for the virtual board'],
    [['check', '--port', 'virtual', '--crc-model', 'CRC-32'], 2, '16'],
    [['check', '--port', 'virtual', '--rule', 'wrong-rcr=off'], 2, 'wrong-rcr'],
    [['flash', '--port', 'ttyNone'], 2, 'Name it with --fpga'],
    [['check', '--port', 'ttyNone'], 3, 'There is no port ttyNone'],
  ])('refuses %j', async (args, code, cause) => {
    const cwd = folderWith({
      'other.banco': project({ lab: 'memory-encoder', design: { builtin: 'single-fsm' } }),
    });
    expect(await banco(['board', ...args], { cwd })).toMatchObject({
      code,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });

  it('works without the serialport library, and says so for a real port', async () => {
    const copy = folderWith({ 'package.json': '{}' });
    for (const part of ['bin', 'dist/main']) cpSync(shippedFile(part), join(copy, part), { recursive: true });
    const run = (...args) =>
      spawnSync(process.execPath, [join(copy, 'bin/banco.cjs'), 'board', ...args], { encoding: 'utf8' });
    expect(run('check', '--port', 'virtual').status).toBe(0);
    expect(run('check', '--port', 'ttyNone')).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('serialport library did not load'),
    });
  });

  it.skipIf(process.platform === 'win32')(
    'loads another board through its programmer, with no verdict',
    async () => {
      const cwd = folderWith({ 'top.sof': sof() });
      standIn(cwd, 'quartus_pgm', { stdout: 'Info (209007): Configuration succeeded' });
      const run = await banco(['board', 'flash', '--fpga', 'top.sof', '--no-check', '--json'], {
        cwd,
        env: { PATH: cwd },
      });
      expect([run.code, run.json()]).toEqual([0, { loaded: true, simulated: false }]);
    },
  );
});

describe.runIf(findOnPath('socat'))('banco board, through pseudo-terminals', () => {
  let board;
  beforeAll(async () => void (board = await servedBoard()));
  afterAll(async () => {
    expect(await board.stop()).toBe(0);
    expect(existsSync(dirname(board.ports.tester))).toBe(false);
  });

  const image = () => join(folderWith({ 'top.rbf': rbf(210_000) }), 'top.rbf');
  const flashArgs = ({ tester, loader } = board.ports) => [
    'board',
    'flash',
    '--port',
    tester,
    '--loader-port',
    loader,
    '--fpga',
    image(),
    '--json',
  ];

  it('flashes and passes, and knows a simulation by the bare device names', async () => {
    const run = await banco(
      flashArgs({ tester: realpathSync(board.ports.tester), loader: realpathSync(board.ports.loader) }),
    );
    expect(run).toMatchObject({ code: 0, stderr: '' });
    expect(run.json()).toMatchObject({
      lab: 'crc-spi',
      verdict: 'pass',
      simulated: true,
      engines: [{ name: 'board', failed: 0 }],
      findings: [],
    });
  });

  it.each([
    ['half-typed', 0, []],
    ['fragments', 0, []],
    ['blank', 1, [{ rule: 'no-response' }]],
    ['wrong-crc', 1, [{ rule: 'wrong-crc', cause: 'CRC-16/IBM-3740' }]],
    ['noise', 1, [{ rule: 'garbled-reply' }]],
  ])('checks a board with the fault %s', async (fault, code, findings) => {
    await board.order(fault);
    const run = await banco(['board', 'check', '--port', board.ports.tester, '--json']);
    await board.order('none');
    expect([run.code, run.json().findings]).toMatchObject([code, findings]);
  });

  it('refuses swapped ports, and a port in use', async () => {
    const { tester, loader } = board.ports;
    expect(await banco(flashArgs({ tester: loader, loader: tester }))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Swap the two'),
    });
    const held = await openSerial(loader);
    onTestFinished(() => held.close());
    expect(await banco(flashArgs())).toMatchObject({ code: 3, stderr: expect.stringContaining('in use') });
  });

  it('programs the MCU, waits for the power cycle, and goes on to a pass', async () => {
    const folder = folderWith({ 'tester.elf': elf() });
    standIn(folder, 'openocd', { stderr: '** Verified OK **' });
    const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
    const flash = spawn(
      process.execPath,
      [bancoScript, ...flashArgs(), '--firmware', join(folder, 'tester.elf')],
      { env },
    );
    onTestFinished(() => void flash.kill());
    expect(String(await once(flash.stderr, 'data'))).toContain('Switch the board off');
    expect(existsSync(join(folder, 'openocd.json'))).toBe(true);
    await board.order('power-cycle');
    expect((await once(flash, 'exit'))[0]).toBe(0);
  });

  it('leaves the master at its prompt after Ctrl+C in mid-load, and traces every byte', async () => {
    const folder = folderWith();
    const master = new LoaderFirmware({ erase() {}, takes: () => true });
    let [heard, flash] = ['', undefined];
    const terminal = await openTerminal(folder, 'master', {
      input(bytes) {
        heard += bytes;
        const reply = answersOf(master)(bytes);
        // The first block is never acknowledged, so the signal always finds the load unfinished.
        if (reply.endsWith('.')) flash.kill('SIGINT');
        else terminal.write(reply);
      },
      failed() {},
    });
    onTestFinished(terminal.close);
    const trace = join(folder, 'trace.txt');
    const args = flashArgs({ ...board.ports, loader: join(folder, 'master') });
    flash = spawn(process.execPath, [bancoScript, ...args, '--timeout', '600', '--trace', trace]);
    expect((await once(flash, 'exit'))[0]).toBe(130);
    await vi.waitFor(() => expect(heard).toMatch(/^\*if#\*fcu00033450<\w{2048}>\w{4}#$/), 30_000);
    const sent = [...readFileSync(trace, 'utf8').matchAll(/^[\d.]+ \S+master → (.*)$/gm)];
    expect(sent.map(([, bytes]) => bytes).join('')).toBe(heard);
  });

  it('explains an unplug in mid-load, which leaves the FPGA blank', async () => {
    await board.order('unplug');
    expect(await banco(flashArgs())).toMatchObject({
      code: 3,
      stdout: '',
      stderr: expect.stringContaining('was unplugged'),
    });
    await board.order('none');
    await vi.waitUntil(() => existsSync(board.ports.loader), 30_000);
    expect((await banco(['board', 'check', '--port', board.ports.tester])).stdout).toContain('may be blank');
  });
});
