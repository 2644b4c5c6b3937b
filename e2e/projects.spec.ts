import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, root, test } from './fixtures';
import { copyDesign, smallProject, twoBytes, workbench } from './workbench';

const builtin = smallProject({ builtin: 'single-fsm' });
const text = (project: object) => JSON.stringify({ version: 1, ...project }, undefined, 2);

test('unsaved work comes back after a crash of the app, and of its page', async ({
  launch,
  folder,
  home,
}) => {
  const drafts = join(home, 'config', 'drafts');
  const drafted = () =>
    (existsSync(drafts) ? readdirSync(drafts) : [])
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(readFileSync(join(drafts, name), 'utf8')).project.cases.length);
  const saved = () => JSON.parse(readFileSync(join(folder, 'project.banco'), 'utf8')).cases.length;

  let banco = await launch({ project: builtin });
  await banco.menu('new-case');
  await expect.poll(drafted).toEqual([2]);
  await banco.crash();
  expect(saved()).toBe(1);

  banco = await launch();
  const ui = workbench(banco.page);
  await ui.button('Restore').click();
  await expect(ui.cases).toHaveText(['two bytes', 'case 1']);
  await expect(ui.unsaved).toBeVisible();
  await ui.button('Save').click();
  await expect.poll(drafted).toEqual([]);
  expect(saved()).toBe(2);

  await banco.menu('new-case');
  await expect.poll(drafted).toEqual([3]);
  // Playwright cannot drive a page that has crashed, so the new one is read from the main process.
  const offered = await banco.app.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const reloaded = new Promise((resolve) => page.once('did-finish-load', resolve));
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await reloaded;
    return page.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      if (document.body.innerText.includes('Restore')) resolve(document.body.innerText);
    }, 20))`);
  });
  expect(offered).toContain('Unsaved work on “project” was kept');
});

test('a project that is moved, broken, newer, short of a source or changed on disk', async ({
  launch,
  folder,
}) => {
  copyDesign('plain', join(folder, 'here', 'src', 'encoder.vhd'));
  writeFileSync(join(folder, 'here', 'lab.banco'), text(smallProject({ paths: ['src\\encoder.vhd'] })));
  renameSync(join(folder, 'here'), join(folder, 'là'));
  const file = join(folder, 'là', 'lab.banco');
  const banco = await launch({ open: file });
  const ui = workbench(banco.page);
  const main = banco.page.getByRole('main');

  await test.step('moved, and written on Windows', async () => {
    await expect(ui.sidebar.getByTitle(join(folder, 'là', 'src', 'encoder.vhd'))).toBeVisible();
  });

  await test.step('a broken or newer file is named and left alone, and so is the open project', async () => {
    const refused = [
      ['cut.banco', text(builtin).slice(0, 90), /cut\.banco:\d+: The project file is cut off/],
      ['next.banco', text({ ...builtin, version: 2 }), /next\.banco: This project has format version 2/],
    ] as const;
    for (const [name, content, message] of refused) {
      writeFileSync(join(folder, name), content);
      await banco.drop(join(folder, name));
      await expect(ui.notices).toContainText(message);
      expect(readFileSync(join(folder, name), 'utf8')).toBe(content);
      await ui.button('Dismiss').click();
    }
    await expect(banco.page).toHaveTitle('lab – Banco');
  });

  await test.step('a missing source is named and found again', async () => {
    renameSync(join(folder, 'là', 'src', 'encoder.vhd'), join(folder, 'final.vhd'));
    await expect(main.getByRole('alert')).toContainText('encoder.vhd is missing');
    await banco.willChoose(join(folder, 'final.vhd'));
    await ui.button('Locate…').click();
    await expect(ui.sidebar).toContainText('final.vhd');
    await banco.check();
    await expect(banco.verdict).toContainText('Passed');
    await banco.menu('save');
    await expect(ui.unsaved).toBeHidden();
    expect(JSON.parse(readFileSync(file, 'utf8')).design).toEqual({ paths: ['../final.vhd'] });
  });

  await test.step('a change on disk is announced, and never overwritten unasked', async () => {
    const theirs = text({ ...builtin, cases: [{ ...twoBytes, name: 'theirs' }] });
    writeFileSync(file, theirs);
    await expect(main).toContainText('Another program has changed');
    await banco.menu('save');
    await expect(ui.dialog).toContainText('Replace the file on disk?');
    await banco.page.keyboard.press('Escape');
    expect(readFileSync(file, 'utf8')).toBe(theirs);
    await ui.button('Reload').click();
    await expect(ui.cases).toHaveText(['theirs']);
    await expect(banco.verdict).toHaveText('Not checked yet');

    rmSync(file);
    await main.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => existsSync(file)).toBe(true);
  });

  await test.step('`banco PROJECT` hands its project to the window that is open', async () => {
    writeFileSync(join(folder, 'second.banco'), text(builtin));
    const env = await banco.app.evaluate(() => ({ ...process.env }));
    const command = spawn(process.execPath, [join(root, 'bin', 'banco.cjs'), 'second.banco'], {
      cwd: folder,
      env,
    });
    expect(await once(command, 'exit')).toEqual([0, null]);
    await expect(banco.page).toHaveTitle('second – Banco');
  });
});

test('a dropped folder: the choice of its top level, its first case, and a save deep inside it', async ({
  launch,
  folder,
}) => {
  const source = copyDesign('plain', join(folder, 'lab', 'rtl', 'top', 'encoder.vhd'));
  const right = readFileSync(source, 'utf8');
  writeFileSync(join(folder, 'lab', 'rtl', 'second.vhd'), right.replaceAll('project_reti_logiche', 'second'));
  const banco = await launch({ open: join(folder, 'lab') });
  const { page } = banco;
  const ui = workbench(page);

  // Both candidates are of one lab, so only the top level is asked for.
  await expect(ui.sidebar).toContainText('Memory encoder');
  await expect(ui.dialog).toBeHidden();
  await page.getByRole('button', { name: /^project_reti_logiche/ }).click();
  const top = page.getByRole('combobox', { name: 'Top level' });
  await expect(ui.sidebar).not.toContainText('second.vhd');
  await expect(top.getByRole('option')).toHaveText(['Automatic', 'second', 'project_reti_logiche']);

  await page.getByRole('radio', { name: 'None' }).check();
  await page.getByRole('checkbox', { name: 'GHDL' }).check();
  await page.getByRole('spinbutton', { name: 'Random cases' }).fill('1');
  await banco.check();
  await expect(ui.generated).toHaveAttribute('aria-selected', 'true');
  await expect(ui.clock).toBeVisible();

  writeFileSync(source, '');
  await expect(banco.verdict).toHaveText('The check could not run');
  await expect(ui.sidebar).not.toContainText('encoder.vhd');
  writeFileSync(source, right);
  await expect(banco.verdict).toContainText('Passed');
});
