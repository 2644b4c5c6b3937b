// Starting programs from the project's scripts. It imports only Node, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a program in the project's root, on this terminal unless told otherwise.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function node(args, options) {
  return run(process.execPath, args, options);
}

/**
 * On Windows `npm` is a batch file, which needs a shell; under `npm run` its script is known, which needs none.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return node([script, ...args], options);
  if (process.platform !== 'win32') return run('npm', args, options);
  return run(['npm', ...args.map((arg) => `"${arg}"`)].join(' '), [], { ...options, shell: true });
}

/**
 * Runs a script's work, and ends with a sentence rather than a stack trace when it cannot go on.
 * @param {() => Promise<boolean>} work
 */
export async function main(work) {
  try {
    process.exitCode = (await work()) ? 0 : 1;
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
