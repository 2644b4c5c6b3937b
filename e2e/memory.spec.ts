import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, root, test } from './fixtures';

const example = { name: 'example', runs: [{ ram: [{ address: 0, bytes: [2, 162, 75] }] }] };

async function openMemory(
  launch,
  { design = { builtin: 'single-fsm' }, cases = [example], settings = {} } = {},
) {
  const banco = await launch({ project: { lab: 'memory-encoder', design, cases, settings } });
  await banco.panel('Memory');
  const { page } = banco;
  const panel = page.getByRole('tabpanel');
  const cell = (layer, address) => panel.locator(`[data-layer=${layer}][data-address="${address}"]`);
  const holds = async (layer, from, values) => {
    for (const [offset, value] of values.entries())
      await expect(cell(layer, from + offset)).toHaveText(String(value));
  };
  return {
    banco,
    page,
    panel,
    cell,
    holds,
    keys: page.keyboard,
    status: panel.getByRole('status'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    clipboard: () => banco.app.evaluate(({ clipboard }) => clipboard.readText()),
    paste: async (text) => {
      await banco.app.evaluate(({ clipboard }, words) => clipboard.writeText(words), text);
      await page.keyboard.press('ControlOrMeta+v');
    },
  };
}

test('typing, with the expected and actual bytes following, and undo', async ({ launch }) => {
  const { banco, panel, cell, holds, keys, status, button } = await openMemory(launch);
  await holds('expected', 1000, [209, 205, 247, 210, 0]);
  await holds('actual', 1000, [209, 205, 247, 210, 0]);
  await expect(panel).toContainText('As expected');

  await cell('loaded', 1).click();
  await keys.type('112 164 45 ');
  await button('Set the length to 3').click();
  await holds('loaded', 0, [3, 112, 164, 45]);
  await holds('expected', 1000, [57, 176, 209, 247, 13, 40]);

  await test.step('what is no byte is refused, and nothing of it is kept', async () => {
    await cell('loaded', 3).click();
    await keys.type('300');
    await expect(status).toContainText('300 does not fit a byte');
    await keys.press('Escape');
    await keys.type('q');
    await expect(status).toContainText('"q" is not a digit in decimal');
    await holds('loaded', 3, [45]);
  });

  await test.step('undo and redo', async () => {
    await keys.press('ControlOrMeta+z');
    await holds('loaded', 0, [2, 112, 164, 45]);
    await keys.press('ControlOrMeta+z');
    await holds('loaded', 0, [2, 112, 164, 0]);
    await keys.press('ControlOrMeta+Shift+z');
    await button('Redo').click();
    await holds('loaded', 0, [3, 112, 164, 45]);
  });

  await test.step('a click on a byte moves the cursor to its write', async () => {
    await expect(panel).not.toContainText('Running');
    await cell('actual', 1002).click();
    await holds('actual', 1000, [57, 176, 209, 0, 0, 0]);
    const [, clock] = /written at clock (\d+)/.exec(await status.innerText());
    await expect(panel).toContainText(`Actual, after clock ${clock}`);
    await expect(panel).toContainText('3 of 6 written');
    await expect(status).toContainText('from bits 1010 of address 2, after 00');
    await expect(panel.locator('.reading')).toHaveAttribute('data-address', '2');
    await banco.screenshot('memory');
    await panel.getByRole('slider').press('ArrowLeft');
    await holds('actual', 1000, [57, 176, 0]);
  });

  await test.step('other radixes', async () => {
    await panel.getByRole('radio', { name: 'Hex' }).check();
    await cell('loaded', 1).click();
    await keys.type('a24b');
    await holds('expected', 1000, ['D1', 'CD', 'F7', 'D2']);
    await banco.screenshot('memory-hex');
    await panel.getByRole('radio', { name: 'Bin' }).check();
    await holds('loaded', 1, ['10100010']);
    await banco.screenshot('memory-binary');
  });
  await banco.expectAccessible();
});

test('paste, copy, find, go to and fill, by keyboard', async ({ launch }) => {
  const { banco, page, cell, holds, keys, status, button, clipboard, paste } = await openMemory(launch);
  const goTo = async (address) => {
    await keys.press('ControlOrMeta+g');
    await keys.type(`${address}\n`);
  };

  await holds('loaded', 0, [2]);
  await goTo(0);
  await paste('[6, 163, 47, 4,\r\n 64, 67, 13]');
  await holds('expected', 1000, [209, 206, 189, 37, 176, 55]);
  await paste('10 20');
  await expect(status).toContainText('Pasted 2 bytes from address 0. The values were read as decimal.');
  await button('Read as hexadecimal').press('Enter');
  await holds('loaded', 0, [16, 32, 47]);
  await goTo(0);
  await paste('1\n2\n256');
  await expect(status).toContainText('Nothing was pasted. Line 3: 256 does not fit a byte');
  await keys.press('ControlOrMeta+End');
  await paste('1 2');
  await expect(status).toContainText('would pass the end of the RAM');
  await holds('loaded', 65_535, [0]);

  await test.step('all 64 KiB go in and come out', async () => {
    const bytes = Array.from({ length: 65_536 }, (_, address) => (address * 7 + (address >> 8)) & 0xff);
    await keys.press('ControlOrMeta+a');
    await paste(bytes.join('\t'));
    await expect(status).toContainText('Pasted 65536 bytes');
    await banco.app.evaluate(({ clipboard }) => clipboard.clear());
    await keys.press('ControlOrMeta+x');
    await expect.poll(async () => (await clipboard()).split(/\s/).join()).toBe(bytes.join());
    await holds('loaded', 0, [0, 0, 0]);
  });

  await goTo('0x8000');
  for (let count = 0; count < 4; count++) await keys.press('Shift+ArrowRight');
  await banco.menu('fill-memory');
  await page.getByLabel('Bytes to repeat').fill('7 0x08');
  await banco.screenshot('memory-fill');
  await banco.expectAccessible();
  await keys.press('Enter');
  await holds('loaded', 32_768, [7, 8, 7, 8, 7, 0]);
  await keys.press('ControlOrMeta+Shift+c');
  await expect.poll(clipboard).toContain('32772 => std_logic_vector(to_unsigned(7, 8)),\n  others');

  await keys.press('ControlOrMeta+Home');
  await keys.press('ControlOrMeta+f');
  await keys.type('8 7\n\n');
  await expect(status).toHaveText('Match 2 of 2, at address 32771.');
  await keys.press('Enter');
  await expect(cell('loaded', 32_769)).toHaveAttribute('aria-selected', 'true');

  await test.step('the place is kept while another panel is in front', async () => {
    await banco.panel('Project');
    await banco.panel('Memory');
    await expect(cell('loaded', 32_769)).toBeInViewport();
  });
});

test('import, export, runs and junk', async ({ launch, folder }) => {
  const { banco, page, panel, holds, keys, status, button } = await openMemory(launch);
  const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));

  await banco.willChoose(
    file('bad.coe', 'memory_initialization_radix=10;\nmemory_initialization_vector=1,\n999;'),
  );
  await button('Import…').click();
  await expect(status).toContainText('bad.coe:3: 999 does not fit a byte');
  await holds('loaded', 0, [2, 162, 75]);

  await button('Add a run after this one').click();
  await banco.willChoose(file('third.mif', 'WIDTH=8;\nDEPTH=4;\nCONTENT BEGIN\n0 : 3 70 A4 2D;\nEND;'));
  await button('Import…').click();
  await holds('expected', 1000, [57, 176, 209, 247, 13, 40]);
  await panel.getByRole('spinbutton', { name: 'Hold start' }).fill('5');
  await panel.getByRole('checkbox', { name: 'Reset first' }).check();
  await panel.getByRole('spinbutton', { name: 'Junk fill' }).fill('1');
  await keys.press('Enter');
  await holds('loaded', 3, [45, 253]);
  await expect(panel).not.toContainText('Running');
  await panel.getByRole('slider').press('End');
  await holds('actual', 1000, [57, 176, 209, 247, 13, 40]);

  await panel.getByRole('combobox', { name: 'Run' }).selectOption({ label: '1 of 2' });
  await holds('actual', 1000, [209, 205, 247, 210]);
  await panel.getByRole('button', { name: 'coded at 1000–1003' }).click();
  await button('Export…').click();
  await page.getByRole('combobox', { name: 'Format' }).selectOption({ label: 'CSV table (.csv)' });
  await page.getByRole('combobox', { name: 'Contents' }).selectOption({ index: 2 });
  await page.getByRole('checkbox', { name: 'Only addresses 1000 to 1003' }).check();
  await banco.screenshot('memory-export');
  await banco.willSave(join(folder, 'out.csv'));
  await button('Export').click();
  await expect(status).toHaveText('Saved out.csv.');
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe(
    'address,value\n1000,209\n1001,205\n1002,247\n1003,210\n',
  );

  await banco.drop(file('one.mem', '01 ce'));
  await holds('expected', 1000, [235, 230]);
  await banco.willSave(join(folder, 'saved.banco'));
  await banco.menu('save-as');
  await expect
    .poll(
      () =>
        JSON.parse(readFileSync(join(folder, 'saved.banco'), { encoding: 'utf8', flag: 'a+' }) || '{}').cases,
    )
    .toEqual([
      {
        name: 'example',
        junk: 1,
        runs: [
          example.runs[0],
          { ram: [{ address: 0, bytes: [3, 112, 164, 45] }], hold: 5, resetBefore: true },
        ],
      },
      { name: 'one.mem', runs: [{ ram: [{ address: 0, bytes: [1, 206] }] }] },
    ]);
});

test('a Vivado folder with two designs, a list of cases, and the wrong byte on Show', async ({
  launch,
  folder,
}) => {
  const file = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const source = (name) => readFileSync(join(root, 'examples', 'memory-encoder', `${name}.vhd`));
  file('prova è/first/src/encoder.vhd', source('plain'));
  file('prova è/second/src/encoder.vhd', source('faults/history-cleared-per-byte'));
  file('prova è/p.sim/encoder.vhd', source('pipelined'));
  const { banco, page, panel, cell, status, button } = await openMemory(launch, {
    design: { paths: ['prova è'] },
    cases: [],
    settings: { suite: 'none', engines: ['ghdl'] },
  });
  await expect(page.getByRole('button', { name: /^project_reti_logiche \(/ })).toHaveCount(2);
  await banco.screenshot('memory-two-designs');
  await button('project_reti_logiche (second/src/encoder.vhd)').click();

  // The second case expects a wrong byte, and the third is cut off.
  await banco.willChoose(
    file('ram_content.txt', [2, 162, 75, 209, 205, 247, 210, 1, 206, 235, 9, 3, 112].join('\r\n')),
  );
  await button('Import…').click();
  await button('Import as a list of cases').click();
  await expect(page.getByText(/The file is wrong: for ram_content.txt #2 it expects 9/)).toBeVisible();
  await expect(page.getByText(/The file stops in the middle of case 3/)).toBeVisible();
  await banco.screenshot('memory-imported');
  for (const words of ['The file is wrong', 'The file stops'])
    await page.getByRole('status').filter({ hasText: words }).getByRole('button').click();

  await banco.check();
  await expect(banco.verdict).toContainText('fails 1 of 2');
  await page.getByRole('button', { name: /^Show/ }).first().click();
  await expect(cell('actual', 1002)).toHaveClass(/marked/);
  await expect(panel.locator('[aria-invalid=true]')).toHaveAttribute('data-address', '1002');
  await expect(status).toContainText(/expected \d+ = [01]{8}.*written at clock/);
  await banco.screenshot('memory-wrong-byte');
});
