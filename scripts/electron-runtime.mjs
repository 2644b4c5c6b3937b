// Finds an Electron runtime: the official one if it is there, else its download, else the stand-in.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STAND_IN_VERSION, standIn, standInCached, standInFits } from './electron/stand-in.mjs';
import { node, root } from './run.mjs';

/**
 * @typedef {object} Runtime
 * @property {string} executable
 * @property {string[]} args what goes before the app's folder
 * @property {string} version
 * @property {boolean} official
 */

const electron = join(root, 'node_modules', 'electron');

function officialExecutable() {
  const pathFile = join(electron, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const executable = join(electron, 'dist', readFileSync(pathFile, 'utf8'));
  return existsSync(executable) ? executable : undefined;
}

function download() {
  // A stand-in in the cache shows that the download has failed here before, and a failure can take minutes.
  if (process.env.BANCO_SKIP_ELECTRON_DOWNLOAD || standInCached()) return undefined;
  console.error('Downloading Electron.');
  node([join(electron, 'install.js')], { stdio: 'ignore' });
  return officialExecutable();
}

/** @returns {Promise<Runtime>} */
export async function electronRuntime() {
  // Chromium refuses to start its sandbox as root.
  const args = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const executable = officialExecutable() ?? download();
  if (executable) {
    const { version } = JSON.parse(readFileSync(join(electron, 'package.json'), 'utf8'));
    return { executable, args, version, official: true };
  }
  if (!standInFits)
    throw new Error('Electron could not be downloaded. Run "npx install-electron" to see why.');
  return { executable: await standIn(), args, version: STAND_IN_VERSION, official: false };
}

/** @param {Runtime} runtime */
export function announce({ official, version }) {
  if (official) return;
  console.error(`Using the stand-in Electron ${version}; "npx install-electron" gets the official one.`);
}
