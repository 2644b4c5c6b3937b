// Installs the project's npm packages when they are missing or stale. It imports only Node.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.mjs';

/** @param {string[]} path */
function readJson(...path) {
  const file = join(...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/**
 * The direct dependencies that are not installed at the lock file's version.
 * @param {string} project
 */
export function stalePackages(project) {
  const { packages } = readJson(project, 'package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).filter((name) => {
    const folder = `node_modules/${name}`;
    return readJson(project, folder, 'package.json')?.version !== packages[folder].version;
  });
}

function requireNode() {
  const least = readJson(root, 'package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) >= 0) return;
  throw new Error(`Banco needs Node ${least} or later, and this is ${process.versions.node}.`);
}

export const modulesAreLinked = () =>
  lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();

export function ensureDependencies() {
  requireNode();
  const stale = stalePackages(root);
  if (stale.length === 0) return;
  // `npm ci` would empty the folder that the link leads to, which is another checkout's.
  if (modulesAreLinked()) {
    throw new Error(`node_modules is a link, and lacks ${stale.join(', ')}. Run "npm ci" where it leads.`);
  }
  console.error('Installing the npm packages.');
  // No dependency needs its install script, and the caller builds the product itself.
  if (!npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])) {
    throw new Error('"npm ci" failed; its own message is above.');
  }
}
