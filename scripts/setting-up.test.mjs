import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { folderWith } from '../src-main/testing/helpers';
import { stalePackages } from './dependencies.mjs';
import { root } from './run.mjs';
import { advice, ensureSystemPackages, needs } from './system-packages.mjs';

const exe = (name) => (process.platform === 'win32' ? `${name}.exe` : name);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('a package that is absent, or not at the locked version, is stale', () => {
  const packages = {
    '': { dependencies: { fresh: '1' }, devDependencies: { old: '2', '@scope/absent': '3' } },
    'node_modules/fresh': { version: '1.0.0' },
    'node_modules/old': { version: '2.1.0' },
    'node_modules/@scope/absent': { version: '3.0.0' },
  };
  const project = folderWith({
    'package-lock.json': JSON.stringify({ packages }),
    'node_modules/fresh/package.json': '{"version": "1.0.0"}',
    'node_modules/old/package.json': '{"version": "2.0.0"}',
  });
  expect(stalePackages(project)).toEqual(['old', '@scope/absent']);
});

test.each([
  ['apt-get', '  sudo apt-get install ghdl xvfb'],
  ['dnf', '  sudo dnf install ghdl xorg-x11-server-Xvfb'],
  ['pacman', '  sudo pacman -S xorg-server-xvfb\n  docs/installing.md says where to get ghdl.'],
  ['none', '  docs/installing.md says where to get ghdl, Xvfb.'],
])('with %s, the advice is one command', (manager, lines) => {
  vi.stubEnv('PATH', folderWith({ [exe(manager)]: '' }));
  expect(advice([...needs.ghdl, ...needs.virtualDisplay])).toBe(`Not installed: ghdl, Xvfb.\n${lines}`);
});

test('only a required package that is missing stops the run', () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubEnv('PATH', [folderWith(), folderWith({ [exe('ghdl')]: '' })].join(delimiter));
  expect(ensureSystemPackages(needs.ghdl, needs.virtualDisplay)).toBe(true);
  expect(ensureSystemPackages(needs.virtualDisplay, needs.ghdl)).toBe(false);
  expect(said).toHaveBeenLastCalledWith(expect.stringContaining('Not installed: Xvfb.'));
});

test('the lock file names no registry, so it installs from whichever one npm is set to', () => {
  const { packages } = JSON.parse(readFileSync(new URL('../package-lock.json', import.meta.url), 'utf8'));
  const locked = Object.entries(packages).filter(([folder]) => folder !== '');
  expect(
    locked.filter(([, { resolved, integrity, inBundle }]) => resolved || !(integrity || inBundle)),
  ).toEqual([]);
});

test.runIf(process.platform === 'linux')('with no display, npm start says so and checks the example', () => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', BANCO_SKIP_BUILD: '1' };
  const { status, stdout, stderr } = spawnSync('npm', ['start', '--silent'], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  expect(stderr).toContain('There is no display');
  expect(stdout).toMatch(/^PASS .*memory-encoder/);
  expect(status).toBe(0);
});
