import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { _electron, expect, test as base } from '@playwright/test';
import { electronRuntime } from '../scripts/electron-runtime.mjs';
import { BancoWindow } from './banco-window';

export { expect };
export const root = fileURLToPath(new URL('..', import.meta.url));

interface Launch {
  /** Written to project.banco in the test's folder, and opened. */
  project?: object;
  /** A path for the command line. */
  open?: string;
  settings?: object;
  env?: Record<string, string>;
  /** The executable of a packaged app, to start instead of the checkout. */
  packaged?: string;
}

interface Fixtures {
  /** A temporary folder. */
  folder: string;
  /** The user's settings and drafts, kept from one launch to the next within a test. */
  home: string;
  launch(options?: Launch): Promise<BancoWindow>;
}

// Playwright reads a fixture's needs from the pattern of its first parameter, even when it has none.
// eslint-disable-next-line no-empty-pattern
async function temporaryFolder({}, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'test-window-')));
  await use(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

function writeJson(folder: string, name: string, content: object) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), JSON.stringify(content));
  return join(folder, name);
}

export const test = base.extend<Fixtures>({
  folder: temporaryFolder,
  home: temporaryFolder,
  async launch({ folder, home }, use) {
    const runtime = await electronRuntime();
    const windows: BancoWindow[] = [];
    await use(async ({ project, open, settings, env, packaged } = {}) => {
      if (settings) writeJson(join(home, 'config'), 'settings.json', settings);
      const path = project ? writeJson(folder, 'project.banco', { version: 1, ...project }) : open;
      const app = await _electron.launch({
        executablePath: packaged ?? runtime.executable,
        cwd: folder,
        args: [...runtime.args, ...(packaged ? [] : [root]), ...(path ? [path] : [])],
        env: { ...process.env, LANGUAGE: 'en', BANCO_HOME: home, ...env },
        colorScheme: null,
      });
      const window = new BancoWindow(app, await app.firstWindow());
      windows.push(window);
      await window.ready();
      if (project) await expect(window.page.getByRole('complementary').first()).toBeVisible();
      return window;
    });
    for (const window of windows) await window.end();
    expect(windows.flatMap(({ errors }) => errors)).toEqual([]);
  },
});
