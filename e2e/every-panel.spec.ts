import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, root, test } from './fixtures';
import { copyDesign, smallProject, workbench } from './workbench';

/** Every phrase of two words or more that is shown or spoken, but for code. */
function phrases(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('body *:not(.cm-scroller *, code, kbd, script)')]
      .flatMap((element) => [
        ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
        ...[...element.childNodes].map((node) => (node.nodeType === Node.TEXT_NODE ? node.textContent : '')),
      ])
      .map((words) => words.trim())
      .filter((words) => /(?:^| )[A-Za-z][a-z]+,? [a-z]{2,}\b/.test(words)),
  );
}

const menuLabels = (app) =>
  app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().items.flatMap(({ label, submenu }) => [
      label,
      ...submenu.items.map((item) => item.label),
    ]),
  );

test('every panel and dialog is accessible and translated, in either theme', async ({
  launch,
  folder,
  home,
}) => {
  test.setTimeout(900_000);
  copyDesign('faults/swapped-bytes', join(folder, 'encoder.vhd'));
  const banco = await launch({ project: smallProject({ paths: ['encoder.vhd'] }), env: { LANGUAGE: 'it' } });
  const { page, app } = banco;
  const ui = workbench(page);
  const html = page.locator('html');
  const tabs = page.getByRole('tablist').first().getByRole('tab');
  /** Each language is taken with one theme. The settings are left to follow the system in the second. */
  const looks = [
    { language: 'en', theme: 'light' },
    { language: 'system', theme: 'dark' },
  ] as const;
  const said = { en: new Set<string>(), system: new Set<string>() };

  async function inspect(name: string, look: (typeof looks)[number]) {
    await expect(page.getByRole('tabpanel').first()).not.toBeEmpty();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await banco.screenshot(`${name}-${look.theme}`);
    await test.step(`${name}, ${look.theme}`, () => banco.expectAccessible());
    for (const words of await phrases(page)) said[look.language].add(words);
  }

  /** Goes through the panels that an earlier lab has not had. */
  const seen = new Set<string>();
  async function tour(lab: string, dialogs: string[] = []) {
    const panels = await app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items.map(({ id }) => id ?? '')),
    );
    const fresh = panels.filter((id) => id.startsWith('panel-') && (!seen.has(id) || id === 'panel-case'));
    for (const look of looks) {
      await banco.setLook(look);
      await expect(html).toHaveAttribute('data-theme', look.theme);
      for (const id of fresh) {
        seen.add(id);
        await tabs.nth(panels.filter((other) => other.startsWith('panel-')).indexOf(id)).click();
        await inspect(`${lab}-${id}`, look);
      }
      for (const id of dialogs) {
        await banco.menu(id);
        await expect(ui.dialog).toBeVisible();
        await inspect(id, look);
        await page.keyboard.press('Escape');
      }
    }
  }

  await test.step('language and theme follow the system until they are chosen', async () => {
    await banco.check();
    await expect(banco.verdict).toContainText('1 errore');
    await expect
      .poll(() => menuLabels(app))
      .toEqual(expect.arrayContaining(['&Modifica', 'Incolla', 'Verifica']));
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(html).toHaveAttribute('data-theme', 'dark');

    await banco.setLook(looks[0]);
    await expect(banco.verdict).toContainText('1 error ');
    await expect.poll(() => menuLabels(app)).toEqual(expect.arrayContaining(['&Edit', 'Paste', 'Check']));
    expect(JSON.parse(readFileSync(join(home, 'config', 'settings.json'), 'utf8'))).toMatchObject(looks[0]);
  });

  await ui.button('Show').click();
  await expect(ui.tab).toHaveText('Timing');
  await tour('memory-encoder', ['settings', 'help', 'generate-cases', 'new-project']);

  const ownWords = ['two bytes'];
  for (const lab of ['crc-spi', 'recursive-encoder']) {
    const file = join(root, 'examples', lab, `${lab}.banco`);
    ownWords.push(...JSON.parse(readFileSync(file, 'utf8')).cases.map(({ name }) => name));
    await banco.drop(file);
    await expect(page).toHaveTitle(`${lab} – Banco`);
    await banco.check();
    await tour(lab);
  }

  expect(seen.size).toBeGreaterThanOrEqual(10);
  expect(said.en.size).toBeGreaterThan(100);
  const untranslated = [...said.en].filter(
    (words) => said.system.has(words) && !ownWords.includes(words.split('\n')[0]),
  );
  // Italian has borrowed this one.
  expect(untranslated).toEqual(['Top level']);
});
