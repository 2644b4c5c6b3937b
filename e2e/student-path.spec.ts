import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';
import { timingChart } from './timing-chart';
import { copyDesign, workbench } from './workbench';

test('a student creates a project, finds a fault, mends it, and comes back to everything as it was', async ({
  launch,
  folder,
}) => {
  const source = copyDesign('faults/history-cleared-per-byte', join(folder, 'prova finale', 'encoder è.vhd'));
  const faulty = readFileSync(source, 'utf8');
  const file = join(folder, 'prova finale', 'mine.banco');
  let banco = await launch();
  let ui = workbench(banco.page);
  let chart = timingChart(banco.page);
  const keys = banco.page.keyboard;

  await test.step('create', async () => {
    await ui.button('New project: Memory encoder').click();
    await banco.willChoose(source);
    await ui.sidebar.getByRole('button', { name: 'Add files…' }).click();
    await expect(banco.page.getByRole('combobox', { name: 'Top level' })).toContainText(
      'project_reti_logiche',
    );
    await banco.page.getByRole('radio', { name: 'None' }).check();
    await banco.page.getByRole('checkbox', { name: 'GHDL' }).check();
  });

  await test.step('edit the memory', async () => {
    await ui.button('New Case').click();
    await ui.byte('loaded', 1).click();
    await keys.type('162 75 ');
    await expect(ui.byte('expected', 1002)).toHaveText('247');
  });

  await test.step('check', async () => {
    await ui.button('Check').click();
    await expect(banco.verdict).toContainText('1 error · fails 1 of 1 case');
    await expect(ui.findings).toContainText('history-cleared-per-byte');
    await expect(ui.cases.getByRole('img')).toHaveAccessibleName('Error');
  });

  const [, clock] = /written at clock (\d+)/.exec(await ui.findings.innerText());

  await test.step('follow the finding through every panel', async () => {
    await ui.button('Show').click();
    await expect(ui.byte('actual', 1002)).toHaveAttribute('aria-selected', 'true');
    await expect(ui.byte('actual', 1002)).toHaveAttribute('aria-invalid', 'true');
    await expect(ui.clock).toHaveValue(clock);

    await banco.panel('Source');
    await expect(banco.page.locator('.marked.error')).toContainText('when WRITE_HIGH =>');
    await expect(banco.page.locator('.marked.error')).toBeInViewport();
    await keys.press('Alt+ArrowRight');
    await expect(banco.page.locator('.marked.cursor')).toContainText('when WRITE_LOW =>');
    await keys.press('Alt+ArrowLeft');

    await banco.panel('Timing');
    await expect(chart.value('o_address')).toHaveText('1002');
    await expect(chart.value('state')).toHaveText('WRITE_HIGH');
    await expect(chart.row('o_data')).toBeInViewport();
  });

  await chart.press('+');
  const view = async () => ({ rows: await chart.names(), span: await chart.view() });
  const before = await view();
  const wrongByte = await chart.value('o_data').innerText();

  await test.step('a save with a slip in it is checked, and so is the mended one, in the same view', async () => {
    // Many editors save by renaming a new file over the old one.
    writeFileSync(`${source}~`, faulty.replace('end case;', 'end case'));
    renameSync(`${source}~`, source);
    await expect(ui.findings).toContainText('compile-error');
    await expect(ui.findings).toContainText(/encoder è\.vhd:\d+/);

    copyDesign('plain', source);
    await expect(banco.verdict).toContainText('Passed · 1 of 1 case');
    await expect(chart.value('o_data')).not.toHaveText(wrongByte);
    await expect(ui.clock).toHaveValue(clock);
    await expect.poll(view).toEqual(before);
  });

  await test.step('quitting asks to save', async () => {
    await expect(ui.unsaved).toBeVisible();
    await banco.askToClose();
    await ui.dialog.getByRole('button', { name: 'Cancel' }).click();
    await banco.willSave(file);
    await banco.askToClose();
    await ui.dialog.getByRole('button', { name: 'Save', exact: true }).click({ noWaitAfter: true });
    await banco.closed();
    expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
      design: { paths: ['encoder è.vhd'] },
      cases: [{ runs: [{ ram: [{ address: 0, bytes: [2, 162, 75] }] }] }],
    });
  });

  await test.step('reopen from the recent projects', async () => {
    banco = await launch();
    ui = workbench(banco.page);
    chart = timingChart(banco.page);
    await banco.page.getByRole('button', { name: /^mine\.banco/ }).click();
    await expect(ui.tab).toHaveText('Timing');
    await expect(ui.cases).toHaveText(['case 1']);
    await expect(ui.button('Restore')).toBeHidden();
    await ui.button('Run this case').click();
    await expect(ui.clock).toHaveValue(clock);
    await expect.poll(view).toEqual(before);
    await expect(ui.unsaved).toBeHidden();
  });
});
