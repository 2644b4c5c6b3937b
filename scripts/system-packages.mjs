// The programs and libraries that npm cannot bring. Root on Debian gets them installed; anyone else, the command.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './run.mjs';

/**
 * @typedef {object} Need
 * @property {string} name the program on the PATH, or the shared library
 * @property {string} apt
 * @property {string} [dnf]
 * @property {string} [pacman]
 * @property {string} [brew]
 */

/** @type {(name: string, packageName?: string) => Need} */
const common = (name, all = name) => ({ name, apt: all, dnf: all, pacman: all, brew: all });

/** @type {Record<'ghdl' | 'window' | 'virtualDisplay' | 'board', Need[]>} */
export const needs = {
  ghdl: [{ name: 'ghdl', apt: 'ghdl', dnf: 'ghdl', brew: 'ghdl' }],
  window:
    process.platform === 'linux'
      ? [
          { name: 'libgtk-3.so.0', apt: 'libgtk-3-0', dnf: 'gtk3', pacman: 'gtk3' },
          { name: 'libnss3.so', apt: 'libnss3', dnf: 'nss', pacman: 'nss' },
          { name: 'libasound.so.2', apt: 'libasound2', dnf: 'alsa-lib', pacman: 'alsa-lib' },
          { name: 'libgbm.so.1', apt: 'libgbm1', dnf: 'mesa-libgbm', pacman: 'mesa' },
        ]
      : [],
  virtualDisplay: [{ name: 'Xvfb', apt: 'xvfb', dnf: 'xorg-x11-server-Xvfb', pacman: 'xorg-server-xvfb' }],
  board:
    process.platform === 'win32'
      ? []
      : [
          common('socat'),
          common('openocd'),
          { ...common('openFPGALoader', 'openfpgaloader'), dnf: undefined },
        ],
};

const managers = /** @type {const} */ ([
  { key: 'apt', program: 'apt-get', install: 'sudo apt-get install' },
  { key: 'dnf', program: 'dnf', install: 'sudo dnf install' },
  { key: 'pacman', program: 'pacman', install: 'sudo pacman -S' },
  { key: 'brew', program: 'brew', install: 'brew install' },
]);

/** @param {string} program */
function onPath(program) {
  const file = process.platform === 'win32' ? `${program}.exe` : program;
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, file)));
}

/** @param {Need[]} wanted */
function missingOf(wanted) {
  // Where the loader keeps no list, the libraries are taken to be there.
  const libraries = spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }).stdout;
  return wanted.filter(({ name }) =>
    name.includes('.so') ? libraries && !libraries.includes(name) : !onPath(name),
  );
}

/**
 * Debian 13 and Ubuntu 24.04 renamed some libraries.
 * @param {string} name
 */
function aptName(name) {
  const renamed = name.startsWith('lib') && run('apt-cache', ['show', `${name}t64`], { stdio: 'ignore' });
  return renamed ? `${name}t64` : name;
}

/** @param {Need[]} missing */
function installWithApt(missing) {
  console.error(`Installing system packages: ${missing.map(({ apt }) => apt).join(' ')}`);
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  };
  const patient = ['-qq', '-o', 'DPkg::Lock::Timeout=300'];
  run('apt-get', [...patient, 'update'], options);
  /** @param {Need[]} some */
  const install = (some) => {
    const names = some.map(({ apt }) => aptName(apt));
    return run('apt-get', [...patient, 'install', '-y', '--no-install-recommends', ...names], options);
  };
  // One package that this release lacks must not keep the others out.
  if (!install(missing) && missing.length > 1) for (const need of missing) install([need]);
}

/**
 * The one command that installs these here, and the names of those that it cannot.
 * @param {Need[]} missing
 */
export function advice(missing) {
  const manager = managers.find(({ program }) => onPath(program));
  const packages = missing.flatMap((need) => (manager && need[manager.key]) ?? []);
  const others = missing.filter((need) => !(manager && need[manager.key])).map(({ name }) => name);
  const lines = [`Not installed: ${missing.map(({ name }) => name).join(', ')}.`];
  if (manager && packages.length > 0) {
    lines.push(
      `  ${manager.install} ${(manager.key === 'apt' ? packages.map(aptName) : packages).join(' ')}`,
    );
  }
  if (others.length > 0) lines.push(`  docs/installing.md says where to get ${others.join(', ')}.`);
  return lines.join('\n');
}

/**
 * @param {Need[]} required
 * @param {Need[]} optional
 * @returns {boolean} whether all the required ones are there now
 */
export function ensureSystemPackages(required, optional) {
  let missing = missingOf([...required, ...optional]);
  if (missing.length > 0 && process.getuid?.() === 0 && onPath('apt-get')) {
    installWithApt(missing);
    missing = missingOf(missing);
  }
  if (missing.length > 0) console.error(advice(missing));
  return !missing.some((need) => required.includes(need));
}
