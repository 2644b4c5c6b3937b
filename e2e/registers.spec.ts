import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, root, test } from './fixtures';
import { timingChart } from './timing-chart';

const builtin = { lab: 'crc-spi', design: { builtin: 'bit-serial' } };

function panelOf({ page }) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const log = page.getByRole('list', { name: 'Transactions' }).getByRole('listitem');
  const value = (name) => page.getByRole('group', { name, exact: true }).getByRole('status');
  const type = async (words) => {
    await page.getByLabel('Value to write, in hex').fill(words);
    await page.keyboard.press('Enter');
  };
  const view = (name) => page.getByRole('radiogroup', { name: 'View' }).getByText(name).click();
  return { button, log, value, type, view };
}

test('the recorded words give the recorded CRCs, frame by frame', async ({ launch, folder }) => {
  const ports = { tester: 'virtual:tester', loader: 'virtual:loader' };
  const banco = await launch({ project: builtin, settings: { ports } });
  const { page } = banco;
  const { button, log, value, type } = panelOf(banco);
  await banco.panel('Registers');
  await banco.screenshot('registers-empty');

  for (const [word, crc] of Object.entries({ x1206: '05d7', x2203: '1488', x0303: 'ba07', x3601: '3e33' })) {
    await type(`0${word}`);
    await button('Read CRC Out').click();
    await expect(value('CRC Out')).toHaveText(crc);
    await expect(value('Expected')).toHaveText(crc);
  }
  await button('Read Status').click();
  await expect(log).toHaveCount(9);
  await expect(page.getByRole('img', { name: '0011111000110011' })).toHaveCount(2);

  await test.step('a value that does not fit is not sent', async () => {
    await type('aaaa 12345');
    await expect(page.getByRole('alert')).toContainText('12345 is wider than 16 bits');
    await page.getByLabel('Value to write, in hex').fill('3601');
    await expect(log).toHaveCount(9);
  });

  await test.step("the LFSR is the design's own, and moves the cursor", async () => {
    const lfsr = page.getByRole('region', { name: 'LFSR' });
    await expect(lfsr.getByLabel('Register shown')).toContainText('crc_unit.lfsr');
    await expect(lfsr.getByRole('status')).toHaveText('3e33');
    await lfsr.getByRole('slider').press('Home');
    await expect(lfsr.getByRole('status')).toHaveText('ba07');
    await lfsr.getByLabel('Register shown').selectOption({ index: 1 });
    await lfsr.getByRole('slider').fill('15');
    await expect(lfsr).toContainText('after 15 of the 16 bits of 3601');
    await banco.willSave(join(folder, 'lfsr.svg'));
    await button('Save as SVG').click();
    await expect(() =>
      expect(readFileSync(join(folder, 'lfsr.svg'), 'utf8')).toMatch(/^<svg(?![^]*var\()/),
    ).toPass();
  });
  await banco.expectAccessible();
  await banco.screenshot('registers');

  await test.step('the other panels show the same frames', async () => {
    await log.first().getByRole('button').click();
    await banco.panel('Timing');
    await expect(timingChart(page).value('Transactions')).toHaveText('W Data In ← 1206');
    await banco.screenshot('registers-timing');
    await banco.panel('States');
    const machines = page.getByRole('radiogroup', { name: 'State machine' });
    await expect(machines).toContainText(/crc_unit.state: LOAD_PRTL\s*slave.state: DONE/);
    await machines.getByText('slave.state').click();
    await expect(page.locator('svg text', { hasText: 'WAIT_NSS' })).toBeVisible();
    await banco.screenshot('registers-states');
    await banco.panel('Registers');
  });

  await button('Restart CRC').click();
  await page.getByLabel('After each word').check();
  await type('aaaa');
  await expect(log.last()).toContainText('R CRC Out → e615');

  await test.step('the board is driven by the same controls', async () => {
    await page.getByRole('radiogroup', { name: 'Talk to' }).getByText('Board (simulated)').click();
    await expect(button('Write')).toBeDisabled();
    await button('Connect').click();
    await button('Restart CRC').click();
    await type('1206 2203 0303 3601');
    await expect(log.filter({ hasText: 'CRC Out' })).toHaveText([/05d7/, /1488/, /ba07/, /3e33/]);
    await expect(value('Expected')).toHaveText('3e33');
  });
  await banco.setLook({ theme: 'dark', language: 'it' });
  await banco.expectAccessible();
  await banco.screenshot('registers-dark');
});

test("the user's VHDL is driven the same way, and a session becomes a case to edit", async ({
  launch,
  folder,
}) => {
  const source = readFileSync(join(root, 'examples/crc-spi/faults/wrong-crc.vhd'), 'utf8');
  writeFileSync(join(folder, 'mine.vhd'), source);
  const banco = await launch({
    project: {
      lab: 'crc-spi',
      design: { paths: ['mine.vhd'] },
      settings: { suite: 'none', random: 1, engines: ['ghdl'] },
    },
  });
  const { page } = banco;
  const { button, log, value, type } = panelOf(banco);
  await banco.panel('Registers');
  await type('1206');
  await button('Read CRC Out').click();
  await expect(value('CRC Out')).toHaveText('18d8', { timeout: 60_000 });
  await expect(log.last()).toContainText('expected 05d7');
  await expect(page.getByText('Every reading of CRC Out fits CRC-16/IBM-3740')).toBeVisible();
  await banco.screenshot('registers-wrong');

  await test.step('the readings follow the source when it is mended', async () => {
    writeFileSync(join(folder, 'mine.vhd'), source.replace(':= x"ffff"', ':= x"0000"'));
    await banco.check();
    await expect(value('CRC Out')).toHaveText('05d7', { timeout: 60_000 });
    await expect(page.getByText('Every reading of CRC Out fits')).toBeHidden();
    await banco.screenshot('registers-mended');
  });

  await test.step('a source that does not compile is named, and the frame is left out', async () => {
    writeFileSync(join(folder, 'mine.vhd'), source.replace('end process;', 'end proces;'));
    await button('Read Status').click();
    await expect(page.getByRole('tabpanel').getByRole('alert')).toContainText('mine.vhd:');
    await expect(log).toHaveCount(2);
    writeFileSync(join(folder, 'mine.vhd'), source);
  });

  await button('Keep as a case').click();
  await banco.panel('Case');
  const steps = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await page.getByLabel('Words to add').fill('2203');
  await button('Add words').click();
  await expect(steps.last()).toContainText('should read 1488');
  await steps.first().getByLabel('Data', { exact: true }).fill('fffff');
  await page.keyboard.press('Enter');
  await expect(steps.first()).toContainText('wider than 16 bits');
  await steps.first().getByLabel('Data', { exact: true }).fill('5555');
  await page.keyboard.press('Enter');
  await expect(steps.nth(1)).toContainText('should read fb1a');
  await steps.nth(2).getByLabel('Step', { exact: true }).selectOption('Reset in mid-frame');
  await expect(steps.last()).toContainText('should read 0000');
  await banco.expectAccessible();
  await banco.screenshot('crc-case');
});

test("the calculator, and the lab's files", async ({ launch, folder }) => {
  const banco = await launch({ project: builtin });
  const { page } = banco;
  const { button, view } = panelOf(banco);
  const crc = page.getByRole('status', { name: 'CRC', exact: true });
  await banco.panel('Registers');
  await view('Calculator');
  await page.getByLabel('Message', { exact: true }).fill('120');
  await expect(page.getByRole('alert')).toContainText('odd number of hex digits');
  await page.getByLabel('Message', { exact: true }).fill('1206 2203');
  await expect(crc).toHaveText('1488');
  await page.getByLabel('Model: a name').fill('CCITT');
  await expect(page.getByRole('alert')).toContainText('CRC-16/XMODEM, CRC-16/IBM-3740, CRC-16/KERMIT');
  await page.getByLabel('Samples').fill('1206 = 18d8');
  await button('CRC-16/IBM-3740').click();
  await expect(crc).toHaveText('9048');
  await banco.expectAccessible();
  await banco.screenshot('calculator');

  writeFileSync(join(folder, 'digits'), '123456789');
  await page.getByLabel('Catalogue', { exact: true }).selectOption('CRC-82/DARC');
  await page.getByRole('radiogroup', { name: 'Kind of input' }).getByText('File').click();
  await banco.willChoose(join(folder, 'digits'));
  await button('Choose a file').click();
  await expect(crc).toHaveText('09ea83f625023801fd612');

  // Each save takes the name offered, and each choice the next file of a list.
  const willChoose = (...names) =>
    banco.app.evaluate(
      ({ dialog }, { paths, prefix }) => {
        dialog.showOpenDialog = async () => ({ filePaths: paths.splice(0, 1) });
        dialog.showSaveDialog = async (_, { defaultPath }) => ({
          filePath: prefix + defaultPath.split(/[\\/]/).pop(),
        });
      },
      { paths: names.map((name) => join(folder, name)), prefix: join(folder, '/') },
    );
  const outcome = page.getByRole('region', { name: 'Outcome' });
  await view('Lab files');
  await willChoose('input_commands_single.txt', 'output_results_single.txt', 'ref_single.txt');
  await button('Generate…').click();
  await expect(outcome).toContainText('input_commands_single.txt, ref_single.txt');
  await button('Run commands…').click();
  await expect(outcome).toContainText('output_results_single.txt');
  await button('Compare…').click();
  await expect(outcome).toContainText('The results equal the reference: 100 lines');

  const lines = readFileSync(join(folder, 'ref_single.txt'), 'utf8').split('\r\n');
  writeFileSync(join(folder, 'mine.txt'), lines.with(6, 'Z'.repeat(16)).slice(0, 99).join('\n'));
  await willChoose('mine.txt', 'ref_single.txt');
  await button('Compare…').click();
  await expect(outcome.getByRole('listitem')).toHaveText([/^Line 7: Z{16}/, /^Line 100 of the reference/]);
  await banco.expectAccessible();
  await banco.screenshot('lab-files');
});
