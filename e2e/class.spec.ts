import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { expect, root, test } from './fixtures';

const example = (name: string) => join(root, 'examples', 'memory-encoder', `${name}.vhd`);
const settings = { suite: 'none', random: 2, length: 2, engines: ['ghdl'] };

async function savedBy(banco, action, path: string) {
  await banco.willSave(path);
  await action();
  await expect.poll(() => existsSync(path)).toBe(true);
  return readFileSync(path, 'utf8');
}

test('a class is graded, stopped, resumed, sorted and saved, and a row opens in the workbench', async ({
  launch,
  folder,
}) => {
  const handIns = join(folder, 'hand-ins');
  mkdirSync(handIns);
  copyFileSync(example('plain'), join(handIns, 'g1.vhd'));
  copyFileSync(example('pipelined'), join(handIns, 'g2.vhd'));
  writeFileSync(
    join(handIns, 'g3.zip'),
    zipSync({ 'src/top.vhd': readFileSync(example('faults/lsb-first')) }),
  );
  copyFileSync(example('faults/endless-loop'), join(handIns, 'g4.vhd'));

  const banco = await launch({
    project: { lab: 'memory-encoder', design: { builtin: 'single-fsm' }, settings },
  });
  const { page } = banco;
  const [status, names] = [page.getByTestId('class-status'), page.locator('tr.graded td.name')];
  await banco.willChoose(handIns);
  await banco.menu('grade-class');
  await page.getByLabel('Estimate area').uncheck();
  await page.getByLabel("Use the project's settings and cases").check();
  await page.getByRole('button', { name: 'Grade', exact: true }).click();

  // The design that hangs keeps the run going until it is stopped.
  await expect(status).toHaveText(/[1-3] of 4 graded/, { timeout: 200_000 });
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(status).toContainText(/Stopped after [1-3] of 4/);
  copyFileSync(example('faults/compile-error'), join(handIns, 'g4.vhd'));
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(status).toHaveText('4 submissions: 2 pass, 2 fail', { timeout: 200_000 });
  await banco.expectAccessible();

  await page.getByRole('button', { name: 'Clocks a byte' }).click();
  await expect(names).toHaveText(['g2.vhd', 'g1.vhd', 'g3.zip', 'g4.vhd']);
  await page.getByRole('button', { name: 'Clocks a byte' }).click();
  await expect(names).toHaveText(['g1.vhd', 'g3.zip', 'g2.vhd', 'g4.vhd']);
  await page
    .getByRole('region', { name: 'Commonest faults' })
    .getByRole('button', { name: /lsb-first/ })
    .click();
  await expect(names).toHaveText(['g3.zip']);

  const csv = await savedBy(
    banco,
    () => page.getByRole('button', { name: 'Save CSV…' }).click(),
    join(folder, 'marks.csv'),
  );
  expect(csv).toContain('\r\ng3.zip,fail,wrong-output (lsb-first),,12,');
  await banco.willChoose(folder);
  await page.getByRole('button', { name: 'Save feedback…' }).click();
  const pages = join(folder, 'hand-ins-feedback');
  await expect.poll(() => existsSync(join(pages, 'grades.csv'))).toBe(true);
  expect(readdirSync(join(pages, 'feedback'))).toHaveLength(4);

  await page.getByRole('button', { name: 'g3.zip' }).click();
  await expect(banco.verdict).toContainText('1 error', { timeout: 200_000 });
  await banco.checked();
  const html = await savedBy(
    banco,
    () => page.getByRole('button', { name: 'Save report' }).click(),
    join(folder, 'r.html'),
  );
  expect(html).toMatch(/lsb-first.*<svg/s);
  expect(await savedBy(banco, () => banco.menu('export-junit'), join(folder, 'r.xml'))).toContain(
    '<failure type="wrong-output"',
  );
  expect(await savedBy(banco, () => banco.menu('export-bench'), join(folder, 'tb.vhd'))).toContain(
    'entity banco_tb is',
  );

  // The saved pages, in a browser of their own.
  const opened = banco.app.waitForEvent('window');
  await banco.app.evaluate(
    ({ BrowserWindow }, url) => new BrowserWindow({ webPreferences: { partition: 'browser' } }).loadURL(url),
    pathToFileURL(join(pages, 'index.html')).href,
  );
  const browser = await opened;
  await browser.getByRole('button', { name: 'Clocks a byte' }).click();
  await expect(browser.getByRole('link')).toHaveText(['g2.vhd', 'g1.vhd', 'g3.zip', 'g4.vhd']);
  await browser.getByRole('link', { name: 'g3.zip' }).click();
  await expect(browser.getByRole('img', { name: /Clocks \d+ to \d+/ })).toBeVisible();
  // Its style sheet gets past its own content policy.
  await expect(browser.locator('.banner')).toHaveCSS('border-left-width', '4px');
});
