import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from './fixtures';
import { copyDesign, smallProject, workbench } from './workbench';

test('a long check gives the verdict of the source first, leaves the window in use, and can be cancelled', async ({
  launch,
  folder,
}) => {
  const source = copyDesign('faults/done-not-held', join(folder, 'encoder.vhd'));
  const scratch = join(folder, 'scratch');
  mkdirSync(scratch);
  const project = smallProject({ paths: ['encoder.vhd'] }, { settings: { suite: 'deep' } });
  const banco = await launch({ project, env: { TMPDIR: scratch } });
  const ui = workbench(banco.page);
  const ours = () => readdirSync(scratch).filter((name) => name.startsWith('banco'));
  const busy = (value: boolean) => expect(banco.verdict).toHaveAttribute('aria-busy', String(value));

  await test.step('a finding can be followed while the netlist is still running', async () => {
    await ui.button('Check').click();
    await expect(ui.findings).toContainText('done-not-held', { timeout: 200_000 });
    await expect(banco.verdict).toContainText('1 error');
    await ui.button('Show').click();
    await expect(ui.tab).toHaveText('Timing');
    await expect(ui.clock).toHaveValue(/clock (\d+)/.exec(await ui.findings.innerText())[1]);
    await busy(true);
  });

  await test.step('Cancel takes effect within the click, and keeps what was found', async () => {
    expect(ours().length).toBeGreaterThan(1);
    const after = await ui.button('Cancel').evaluate(async (button: HTMLElement) => {
      button.click();
      await Promise.resolve();
      return button.textContent;
    });
    expect(after).toBe('Check');
    await expect(ui.findings).toContainText('stopped before its end');
    // The one folder that stays is the replay's.
    await expect.poll(() => ours().length).toBe(1);
  });

  await test.step('only the failed cases are run again', async () => {
    await banco.panel('Project');
    await banco.page.getByRole('checkbox', { name: 'GHDL' }).check();
    const failed = await ui.generated.getByRole('img', { name: 'Error' }).count();
    await ui.button('Rerun failed').click();
    await expect(ui.findings).toContainText('Only the cases that had failed were run');
    await expect(ui.generated.getByRole('img', { name: 'Error' })).toHaveCount(failed);
    await expect(ui.generated.getByRole('img', { name: 'Passed' })).toHaveCount(0);
  });

  await test.step('an abort is shown on its line', async () => {
    await banco.page.getByRole('radio', { name: 'None' }).check();
    copyDesign('faults/runtime-error', source);
    await ui.findings.getByRole('listitem').filter({ hasText: 'runtime-error' }).getByText('Show').click();
    const [, line] = /encoder\.vhd:(\d+)/.exec(await ui.findings.innerText());
    const marked = banco.page.locator('.marked.error');
    await expect(marked).toContainText(readFileSync(source, 'utf8').split('\n')[Number(line) - 1].trim());
    await expect(marked).toBeInViewport();
    await expect(banco.page.locator('.remark')).toContainText('The simulation aborted');
    await expect(ui.clock).toHaveValue(/aborted at clock (\d+)/.exec(await ui.findings.innerText())[1]);
  });

  await test.step('quitting in mid-check leaves no temporary folder', async () => {
    await banco.menu('save');
    await expect(ui.unsaved).toBeHidden();
    await banco.menu('deep-check');
    await busy(true);
    await expect(banco.page.getByRole('main')).toContainText(/(GHDL|Netlist): \d/);
    await banco.quit();
    expect(ours()).toEqual([]);
  });
});

/** The PATH without GHDL. Its launcher may be a script that needs the programs beside it, so those stay. */
function hideGhdl(links: string) {
  const name = process.platform === 'win32' ? 'ghdl.exe' : 'ghdl';
  const folders = process.env.PATH.split(delimiter);
  const homes = folders.filter((folder) => existsSync(join(folder, name)));
  mkdirSync(links);
  if (process.platform !== 'win32') {
    for (const other of readdirSync(homes[0]).filter((other) => other !== name))
      symlinkSync(join(homes[0], other), join(links, other));
  }
  const PATH = [...folders.filter((folder) => !homes.includes(folder)), links].join(delimiter);
  return { ghdl: join(homes[0], name), PATH };
}

test('with no GHDL, the built-in designs work and VHDL says what to install', async ({ launch, folder }) => {
  const { ghdl, PATH } = hideGhdl(join(folder, 'programs'));
  const banco = await launch({ env: { PATH } });
  const ui = workbench(banco.page);
  await expect(banco.page.getByRole('tabpanel')).toContainText('GHDL was not found');

  await ui.button('Open the example: Recursive encoder').click();
  await expect(banco.verdict).toContainText('Passed');

  await banco.drop(copyDesign('plain', join(folder, 'encoder.vhd')));
  await expect(banco.page).toHaveTitle(/encoder – Banco/);
  await banco.page.getByRole('radio', { name: 'None' }).check();
  await banco.page.getByRole('checkbox', { name: 'GHDL' }).check();
  await ui.button('New Case').click();
  await banco.check();
  await expect(banco.verdict).toHaveText('The check could not run');
  await expect(ui.findings).toContainText(/GHDL.*(Install|Download)/s);

  await ui.button('Tool paths…').click();
  await banco.willChoose(ghdl);
  await ui.dialog.getByRole('button', { name: /GHDL/ }).click();
  await expect(ui.dialog).toContainText(ghdl);
  await banco.page.keyboard.press('Escape');
  await banco.check();
  await expect(banco.verdict).toContainText('Passed');
});
