// Starting programs from the project's scripts. It imports only Node, since it runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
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

/** `npm test` builds once, and sets BANCO_SKIP_BUILD for the tests that run side by side on that build. */
export const buildProduct = () => Boolean(process.env.BANCO_SKIP_BUILD) || node(['scripts/build.mjs']);

/** @typedef {[program: string, args: string[], options?: import('node:child_process').SpawnOptions]} Command */

/**
 * On Windows `npm` is a batch file, which needs a shell; under `npm run` its script is known, which needs none.
 * @param {string[]} args
 * @returns {Command}
 */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return [process.execPath, [script, ...args]];
  if (process.platform !== 'win32') return ['npm', args];
  return [['npm', ...args.map((arg) => `"${arg}"`)].join(' '), [], { shell: true }];
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options) {
  const [program, words, needed] = npmCommand(args);
  return run(program, words, { ...options, ...needed });
}

/**
 * Runs a program beside others, with a label before each line that it writes.
 * @param {string} label
 * @param {Command} command
 * @returns {Promise<boolean>} whether it succeeded
 */
export function labelled(label, [program, args, options]) {
  const child = spawn(program, args, { cwd: root, ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const show = (/** @type {string} */ line) => console.log(`${label.padEnd(8)} | ${line}`);
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', show);
  child.on('error', ({ message }) => show(message));
  return new Promise((resolve) => child.on('close', (code) => resolve(code === 0)));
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
