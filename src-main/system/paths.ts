import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json')) || dirname(folder) === folder) return folder;
  return findRoot(dirname(folder));
}

const root = findRoot(__dirname);

/** A file shipped with Banco. A packaged app has no archive, so other programs can open it too. */
export function shippedFile(...parts: string[]): string {
  return join(root, ...parts);
}

function userFolder(kind: 'config' | 'cache'): string {
  const { env, platform } = process;
  if (env.BANCO_HOME) return join(env.BANCO_HOME, kind);
  if (platform === 'win32') {
    const base = kind === 'config' ? env.APPDATA : env.LOCALAPPDATA;
    return join(base ?? join(homedir(), 'AppData'), 'Banco', kind);
  }
  if (platform === 'darwin') {
    return join(homedir(), 'Library', kind === 'config' ? 'Application Support' : 'Caches', 'Banco');
  }
  return join(env[`XDG_${kind.toUpperCase()}_HOME`] || join(homedir(), `.${kind}`), 'banco');
}

/** Settings and recovered work. `BANCO_HOME` moves this and the cache. */
export const configFolder = (): string => userFolder('config');
export const cacheFolder = (): string => userFolder('cache');
