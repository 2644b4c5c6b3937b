import { chmodSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, root, test } from './fixtures';
import { copyDesign, smallProject, twoBytes, workbench } from './workbench';

/** A request as any script in the page could make it. Gives the reply, or the sentence that refuses it. */
async function ask(page, name: string, request: unknown) {
  const outcome = await page.evaluate((words) => window.banco.call(-1, ...words), [name, request]);
  return outcome.problem?.text.en ?? outcome.reply;
}

test('the page is fenced in', async ({ launch, folder }) => {
  const named = copyDesign('plain', join(folder, 'design', 'encoder.vhd'));
  const other = copyDesign('plain', join(folder, 'private', 'other.vhd'));
  const project = { version: 1, ...smallProject({ paths: ['design'] }) };
  const banco = await launch({ project });
  const { page, app } = banco;
  const refused = /reads only the files that you choose/;

  const requests: string[] = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  const address = `http://127.0.0.1:${server.address().port}/`;

  await test.step('it is sandboxed and isolated, with the bridge and no Node', async () => {
    const preferences = await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    expect(await page.evaluate(() => [typeof require, typeof process, ...Object.keys(window.banco)])).toEqual(
      [...['undefined', 'undefined'], ...['call', 'cancel', 'onNews']],
    );
  });

  await test.step('its content policy runs no text as a script, and fetches nothing', async () => {
    const urls = [address, pathToFileURL(other).href];
    const outcome = await page.evaluate(async (targets) => {
      const blocked = new Promise((resolve) =>
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
      );
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      const fetched = await Promise.allSettled(targets.map((url) => fetch(url, { mode: 'no-cors' })));
      return { blocked: await blocked, ran: 'ran' in window, fetched: fetched.map(({ status }) => status) };
    }, urls);
    expect(outcome).toEqual({ blocked: 'script-src-elem', ran: false, fetched: ['rejected', 'rejected'] });
    expect(banco.errors.splice(0).join()).toContain('Content Security Policy');
  });

  await test.step('a request is validated, and can name no program', async () => {
    expect(await ask(page, 'design:read', { path: 7 })).toMatch(/design:read.*expected string/s);
    expect(await ask(page, 'design:delete', {})).toBe('No channel is called design:delete');
    const settings = { language: 'en', theme: 'light', tools: { ghdl: other } };
    expect(await ask(page, 'settings:change', settings)).toMatch(/Unrecognized key: "tools"/);
  });

  await test.step('it reaches the files that the project names, and no others', async () => {
    const design = { paths: [other] };
    expect(await ask(page, 'design:read', { path: named })).toBe(readFileSync(named, 'utf8'));
    const paths = [other, `${join(folder, 'design')}/../private/other.vhd`];
    if (process.platform !== 'win32') {
      symlinkSync(other, join(folder, 'design', 'link.vhd'));
      paths.push(join(folder, 'design', 'link.vhd'));
    }
    for (const path of paths) expect(await ask(page, 'design:read', { path }), path).toMatch(refused);
    const requestsFor = {
      'design:inspect': { design },
      'design:watch': [other],
      'project:open': { path: other },
      'project:save': { project: { ...project, design }, name: 'x', askWhere: false, overwrite: true },
      'draft:keep': { project: { ...project, design }, name: 'x' },
      'check:run': { project: { ...project, design } },
      'check:replay': { project: { ...project, design }, case: twoBytes },
      'cases:import': { lab: 'memory-encoder', path: other },
      'files:reveal': { path: other },
      'memory:import': { path: other },
      'registers:file-crc': { path: other, model: 'CRC-16/XMODEM' },
      'studio:read-steps': { path: other, taps: { a: '1', c: '1' } },
      'grade:run': { folder: join(folder, 'private'), area: false },
      'waves:open': { path: other },
      'synthesis:area': { project: { ...project, design } },
      'report:save-bench': { project: { ...project, design } },
      'grade:locate': { folder: join(folder, 'private'), name: 'other' },
      'board:run': { ports: {}, images: { fpga: other } },
    };
    for (const [name, request] of Object.entries(requestsFor))
      expect(await ask(page, name, request), name).toMatch(refused);

    await banco.willChoose(other);
    await ask(page, 'files:choose', { title: { en: 'Choose', it: 'Scegli' } });
    expect(await ask(page, 'design:read', { path: other })).toContain('entity');
  });

  await test.step('another window is not answered, even with the same page and bridge', async () => {
    const answer = await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const url = BrowserWindow.getAllWindows()[0].webContents.getURL();
        const stranger = new BrowserWindow({ show: false, webPreferences: { preload } });
        await stranger.loadURL(url);
        const said = await stranger.webContents.executeJavaScript(`banco.call(1, 'labs:list').catch(String)`);
        stranger.destroy();
        return said;
      },
      join(root, 'dist', 'preload', 'preload.cjs'),
    );
    expect(answer).toContain('The request did not come from the window of Banco');
  });

  await test.step('it opens no window and goes nowhere', async () => {
    expect(await page.evaluate((url) => window.open(url), address)).toBeNull();
    const prevented = await app.evaluate(({ BrowserWindow }, url) => {
      const contents = BrowserWindow.getAllWindows()[0].webContents;
      void contents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        contents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, address);
    expect(prevented).toBe(true);
    expect(requests).toEqual([]);
  });
  server.close();
});

test('opening a project or dropping a design runs nothing until the user asks', async ({
  launch,
  folder,
}) => {
  test.skip(process.platform === 'win32', 'The stand-in for GHDL is a shell script');
  const log = join(folder, 'ran');
  const spy = join(folder, 'tools', 'ghdl');
  mkdirSync(join(folder, 'tools'));
  writeFileSync(spy, `#!/bin/sh\necho >> '${log}'\nexec ghdl "$@"\n`);
  chmodSync(spy, 0o755);
  const source = copyDesign('plain', join(folder, 'encoder.vhd'));
  const banco = await launch({
    project: smallProject({ paths: [source] }),
    settings: { tools: { ghdl: spy } },
  });
  const ui = workbench(banco.page);
  const lookAround = async (words: string) => {
    await banco.panel('Source');
    await expect(banco.page.getByRole('tabpanel')).toContainText(words);
    await banco.panel('Memory');
    await banco.panel('Timing');
    await expect(ui.button('Run this case')).toBeVisible();
    await expect(banco.verdict).toHaveText('Not checked yet');
  };

  await lookAround('A right design');
  copyDesign('faults/no-done', source);
  await lookAround('no-done');
  expect(existsSync(log)).toBe(false);

  copyDesign('plain', source);
  await lookAround('A right design');
  await banco.check();
  await expect(banco.verdict).toContainText('Passed');
  await expect(ui.clock).toBeVisible();
  const calls = readFileSync(log, 'utf8').length;

  await banco.drop(copyDesign('faults/stray-write', join(folder, 'classmate.vhd')));
  await lookAround('stray-write');
  expect(readFileSync(log, 'utf8').length).toBe(calls);
});
