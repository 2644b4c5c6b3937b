import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';
import { workbench } from './workbench';

test('from the Start panel to a saved project with the keyboard alone', async ({ launch, folder }) => {
  const banco = await launch();
  const { page } = banco;
  const ui = workbench(page);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  };
  const reach = async (target, key = 'Tab') => {
    await target.waitFor();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await press(key);
    }
    await expect(target).toBeFocused();
  };

  await test.step('the example opens checked', async () => {
    await reach(ui.button('Open the example: Memory encoder'));
    await press('Enter');
    await expect(banco.verdict).toContainText(/Passed · (\d+) of \1 cases · \d+ clocks a byte/);
    await expect(ui.cases).toHaveCount(4);
  });

  await test.step('add, rename, duplicate and delete a case, and undo each', async () => {
    await press('Mod+t');
    await expect(ui.selectedCase).toHaveText('case 1');
    await press('F2');
    await page.keyboard.type('two bytes');
    await expect(ui.dialog).toContainText('Another case is called “two bytes”');
    await press('Mod+a');
    await page.keyboard.type('<b>mine</b>');
    await press('Enter');
    await expect(ui.selectedCase).toHaveText('<b>mine</b>');
    await press('Mod+d');
    await expect(ui.selectedCase).toHaveText('<b>mine</b> 2');

    await reach(page.getByRole('listbox', { name: 'The project’s cases' }), 'F6');
    await press('Home', 'Delete');
    await expect(ui.cases.first()).toHaveText('start held after done');
    await press('Mod+z', 'Mod+z', 'Mod+z');
    await expect(ui.cases).toHaveText([/two bytes/, /start held/, /two runs/, /reset in/, 'case 1']);
    await press('Mod+Shift+z', 'End');
    await expect(ui.selectedCase).toHaveText('<b>mine</b>');
  });

  await test.step('paste into its memory', async () => {
    await press('Mod+3');
    await reach(page.getByRole('grid', { name: 'Before the run' }));
    await banco.app.evaluate(({ clipboard }) => clipboard.writeText('3, 112, 164, 45'));
    await press('Mod+Home', 'Mod+v');
    await expect(ui.byte('actual', 1005)).toHaveText('40');
    await expect(banco.verdict).toContainText('out of date');
  });

  await test.step('generate and import cases', async () => {
    await reach(ui.button('Generate Cases…'), 'Shift+Tab');
    await press('Enter', 'Mod+a', '2', 'Enter');
    await expect(ui.cases).toHaveCount(7);

    const list = join(folder, 'test_values.txt');
    writeFileSync(list, '2 bytes \t\t RAM: 2 162 75 209 205 247 210\n');
    await banco.willChoose(list);
    await reach(ui.button('Import Cases…'));
    await press('Enter');
    await expect(ui.notices).toContainText('1 case was imported from test_values.txt');

    writeFileSync(list, '2 bytes \t\t RAM: 2 162 750 209 205 247 210\n');
    await press('Enter');
    await expect(ui.notices.getByRole('alert')).toContainText(/test_values\.txt:1: .*750/);
    await expect(ui.cases).toHaveCount(8);
  });

  await test.step('check and save, which leaves the installed example alone', async () => {
    await banco.check();
    await expect(ui.cases.getByRole('img', { name: 'Passed' })).toHaveCount(8);
    await banco.willSave(join(folder, 'copy'));
    await press('Mod+s');
    await expect(page).toHaveTitle('copy – Banco');
    const { cases } = JSON.parse(readFileSync(join(folder, 'copy.banco'), 'utf8'));
    expect(cases[4]).toEqual({
      name: '<b>mine</b>',
      runs: [{ ram: [{ address: 0, bytes: [3, 112, 164, 45] }] }],
    });
  });
});
