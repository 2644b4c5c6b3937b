import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { shippedFile } from '../src-main/system/paths';

type Playwright = typeof import('@playwright/test');
type Setup = typeof import('../scripts/playwright-setup.mjs');
type Runtimes = typeof import('../scripts/electron-runtime.mjs');

/** These find their own files by their place on disk, so they cannot be bundled. */
const unbundled = <Module>(name: string): Promise<Module> =>
  import(/* @vite-ignore */ name) as Promise<Module>;
const script = (name: string): string => pathToFileURL(shippedFile('scripts', name)).href;

/** Opens a real window on each file, with `home` for their settings, for as long as the work takes. */
export async function withWindows<Result>(
  files: string[],
  home: string,
  work: (pages: Page[]) => Promise<Result>,
): Promise<Result> {
  const endDisplay = await (await unbundled<Setup>(script('playwright-setup.mjs'))).default();
  const { executable, args } = await (
    await unbundled<Runtimes>(script('electron-runtime.mjs'))
  ).electronRuntime();
  const { _electron } = await unbundled<Playwright>('@playwright/test');
  const apps = [];
  try {
    for (const [index, file] of files.entries()) {
      const env = { ...process.env, BANCO_HOME: `${home}/${index}` };
      apps.push(
        await _electron.launch({ executablePath: executable, args: [...args, shippedFile(), file], env }),
      );
    }
    return await work(await Promise.all(apps.map((app) => app.firstWindow())));
  } finally {
    for (const app of apps) await app.close();
    endDisplay?.();
  }
}
