import { chmodSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { elf, standIn } from '../src-main/testing/board-files';
import { boardPanel, boardProject, expect, test } from './board-panel';

test.skip(process.platform === 'win32', 'Windows has no pseudo-terminals');

test('one button takes a blank board to a pass, through the pseudo-terminals', async ({
  launch,
  folder,
  home,
  board,
}) => {
  writeFileSync(join(folder, 'tester.elf'), elf());
  const tools = { openocd: standIn(folder, 'openocd', { stderr: '** Verified OK **' }) };
  await board.order('power-cycle');
  const banco = await launch({ project: boardProject, settings: { tools } });
  const { page } = banco;
  const { button, step, verdict, typePort, saved } = boardPanel(banco, folder);
  await banco.panel('Board');
  await banco.screenshot('board-empty');
  await typePort('Tester port', board.ports.tester);
  await board.back();
  await button('Check only').click();
  await expect(step('check')).toContainText('may be blank');

  await banco.panel('Project');
  await button('Flash').click();
  await expect(verdict).toContainText('Pass (simulated)');
  await expect(step('load')).toContainText('206 blocks sent');
  await expect(banco.verdict).toContainText(/Passed.*simulated/);
  await banco.screenshot('board-pass');
  await banco.expectAccessible();

  await test.step('the report is offered, and the ports are remembered', async () => {
    expect(await saved('Save the report…', 'report.html')).toMatch(/Simulated.*top\.rbf/s);
    expect(await saved('As JUnit…', 'report.xml')).toMatch(/failures="0".*simulated/s);
    expect(JSON.parse(readFileSync(join(home, 'config', 'settings.json'), 'utf8')).ports).toEqual(
      board.ports,
    );
  });

  await test.step('firmware is programmed first, and the wait for the power cycle can be cancelled', async () => {
    await banco.drop(join(folder, 'tester.elf'));
    await expect(page.getByTitle('tester.elf')).toBeVisible();
    await button('Flash and check').dblclick();
    await expect(step('power')).toContainText('Switch the board off');
    await expect(step('program')).toContainText('Written with OpenOCD');
    await banco.screenshot('board-power');
    await button('Cancel').click();
    await expect(step('power')).toContainText('Cancelled');
    await expect(verdict).toBeHidden();

    await button('Flash and check').click();
    await expect(step('power')).toContainText('Switch the board off');
    await board.order('power-cycle');
    await expect(verdict).toContainText('Pass (simulated)');
  });
});

test('each fault is explained, and none ends in a pass', async ({ launch, folder, board }) => {
  writeFileSync(join(folder, 'crc.vhd'), 'entity crc is end;');
  utimesSync(join(folder, 'top.rbf'), 1000, 1000);
  const project = { ...boardProject, design: { paths: ['crc.vhd'] } };
  const banco = await launch({ project, settings: { ports: board.ports } });
  const { page } = banco;
  const { button, step, verdict, typePort } = boardPanel(banco, folder);
  const expectFailure = async (name, cause, press = 'Flash') => {
    await button(press).click();
    await expect(step(name).getByRole('alert').filter({ hasText: cause })).toBeVisible();
    await expect(button('Flash and check')).toBeVisible();
    await expect(banco.verdict).not.toContainText('Passed');
    await expect(page.getByText('Pass (simulated)')).toHaveCount(0);
  };

  await test.step('a half-typed command and replies in fragments are not held against the design', async () => {
    await board.order('half-typed');
    await board.order('fragments');
    await button('Flash').click();
    await expect(step('inspect')).toContainText('top.rbf is older than crc.vhd');
    await expect(step('sync')).toContainText('A half-typed command was waiting');
    await expect(verdict).toContainText('Pass (simulated)');
  });

  for (const [fault, name, cause, press] of [
    ['silent', 'load', 'is silent'],
    ['blank', 'check', 'may be blank'],
    ['wrong-crc', 'check', 'CRC-16/IBM-3740', 'Check only'],
    ['noise', 'load', 'garbage'],
    ['rejected-block', 'load', 'gave up after 3 attempts'],
    ['unplug', 'load', 'was unplugged'],
    ['rejected-image', 'load', 'power-cycle the board'],
  ]) {
    await test.step(fault, async () => {
      await board.back();
      await board.order(fault);
      await expectFailure(name, cause, press);
      await banco.screenshot(`board-${fault}`);
    });
  }

  await expect(verdict).toContainText('Not checked (simulated)');

  await test.step('a port in use, or missing, or forbidden', async () => {
    const release = await board.hold(board.ports.loader);
    await expectFailure('load', 'in use by another program');
    await release();

    await typePort('Master port', join(folder, 'ttyNone'));
    await expect(step('load')).toContainText('Not begun');
    await expectFailure('load', 'There is no port');

    // Root may open anything, so a Banco that runs as root is nobody for a moment.
    const become = (user) =>
      banco.app.evaluate((_, id) => process.getuid() === 0 && process.seteuid(id), user);
    chmodSync(board.ports.tester, 0);
    await become(65534);
    await expectFailure('sync', /no permission.*usermod -aG/, 'Check only');
    await become(0);
  });

  writeFileSync(join(folder, 'top.rbf'), 'entity crc is');
  await expectFailure('inspect', 'top.rbf: This is not an FPGA image');
  await banco.expectAccessible();
});

test('the console and the Registers panel share the board, and anyone can rehearse without one', async ({
  launch,
  folder,
  board,
}) => {
  const banco = await launch({ project: { ...boardProject, board: {} }, settings: { ports: board.ports } });
  const { page } = banco;
  const { button, step, verdict, saved } = boardPanel(banco, folder);
  const input = page.getByRole('textbox', { name: 'Text to send' });
  const output = page.getByRole('textbox', { name: 'Console output' });
  const send = async (text) => {
    await input.fill(text);
    await input.press('Enter');
  };
  const register = (name) => page.getByRole('group', { name, exact: true }).getByRole('status');

  await test.step('the Registers panel writes and reads the board', async () => {
    await banco.panel('Registers');
    await page.getByText('Board (simulated)').click();
    await button('Connect').click();
    await page.getByRole('button', { name: /^Restart/ }).click();
    await page.getByLabel('Value to write, in hex').fill('1206');
    await page.keyboard.press('Enter');
    await button('Read CRC Out').click();
    await expect(register('CRC Out')).toHaveText('05d7');
    await expect(register('Expected')).toHaveText('05d7');
    await banco.screenshot('board-registers');
  });

  await test.step('the console goes on from there, with no line ending', async () => {
    await banco.panel('Board');
    await send('w002203');
    await send('r01');
    await expect(output).toContainText(/\d\d:\d\d:\d\d\.\d{3} ← Reading from register 01: 1488/);
    await input.press('ArrowUp');
    await input.press('ArrowUp');
    await expect(input).toHaveValue('w002203');
    await button('Hex view').click();
    await expect(output).toContainText(/→ 72 30 31 +r01/);
    await button('Hex view').click();

    // The panel has not seen that word, and must not call the CRC wrong.
    await banco.panel('Registers');
    await button('Read CRC Out').click();
    await expect(register('CRC Out')).toHaveText('1488');
    await expect(register('Expected')).not.toHaveText('05d7');
    await banco.panel('Board');
  });

  await test.step('it reconnects after an unplug', async () => {
    await board.order('power-cycle');
    await expect(output).toContainText(/was unplugged.*Connected to/);
    await banco.screenshot('board-console');
  });

  await test.step('it survives a flood, and copies and saves all that it holds', async () => {
    // Each of these bytes brings a syntax error and the help text.
    await send('z'.repeat(4000));
    await send('r03');
    await expect(output).toContainText('Reading from register 03: ffff');
    await expect(page.getByText(/earlier lines were dropped/)).toBeVisible();
    await output.press('ControlOrMeta+a');
    await output.press('ControlOrMeta+c');
    const copied = () =>
      banco.app.evaluate(({ clipboard }) => clipboard.readText().trimEnd().split('\n').length);
    await expect.poll(copied).toBe(5000);
    expect(await saved('Save the console…', 'log.txt')).toMatch(
      /^\d+ earlier lines were dropped\.\n(.*\n){5000}$/,
    );
    await button('Clear the console').click();
  });

  await test.step('a rehearsal needs no image and no port', async () => {
    await page.getByRole('combobox', { name: 'Tester port' }).selectOption('Virtual board (simulated)');
    await page.keyboard.press('F7');
    await expect(verdict).toContainText('Pass (simulated)');
    await page.getByRole('combobox', { name: 'Fault' }).selectOption('Wrong CRC');
    await page.keyboard.press('Shift+F7');
    await expect(verdict).toContainText('Fail (simulated)');

    await banco.setLook({ theme: 'dark', language: 'it' });
    await expect(step('check')).toContainText('Fallito');
    await banco.screenshot('board-dark');
    await banco.expectAccessible();
    await button('Programmatori…').click();
    await banco.screenshot('board-programmers');
    await banco.expectAccessible();
  });
});
