// Starts the window from the command line, which runs on plain Node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { desktopSays } from '@shared/messages/desktop';
import { missingError } from '@shared/problem';
import { shippedFile } from '../system/paths';

interface Runtime {
  executable: string;
  args: string[];
}

async function findRuntime(): Promise<Runtime> {
  // Inside the installed app, whose executable is both the window and the Node of the command line.
  if (process.versions.electron) return { executable: process.execPath, args: [] };

  const root = shippedFile();
  const finder = shippedFile('scripts', 'electron-runtime.mjs');
  if (existsSync(finder)) {
    const checkout = (await import(pathToFileURL(finder).href)) as { electronRuntime(): Promise<Runtime> };
    const { executable, args } = await checkout.electronRuntime();
    return { executable, args: [...args, root] };
  }
  try {
    const executable = createRequire(shippedFile('package.json'))('electron') as string;
    // Chromium refuses to start its sandbox as root.
    return { executable, args: process.getuid?.() === 0 ? ['--no-sandbox', root] : [root] };
  } catch {
    throw missingError(desktopSays.noElectron());
  }
}

/** Gives the window's exit code once it has closed. */
export async function runWindow(paths: string[], signal: AbortSignal): Promise<number | null> {
  const { platform, env } = process;
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY)
    throw missingError(desktopSays.noDisplay());
  const { executable, args } = await findRuntime();
  signal.throwIfAborted();
  const child = spawn(executable, [...args, ...paths], {
    stdio: 'inherit',
    env: { ...env, ELECTRON_RUN_AS_NODE: undefined },
  });
  signal.addEventListener('abort', () => child.kill());
  const [code] = (await once(child, 'exit')) as [number | null];
  return code;
}
