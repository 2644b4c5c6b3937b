// `npm test` runs every step but the slow `packages`; `npm test -- unit packages` runs those named, and `all` all.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { hasDisplay } from './display.mjs';
import { electronRuntime } from './electron-runtime.mjs';
import { buildProduct, labelled, main, npmCommand } from './run.mjs';
import { runSideBySide } from './side-by-side.mjs';
import { ensureSystemPackages, needs } from './system-packages.mjs';
import { playwrightCounts, Tally, vitestCounts } from './tally.mjs';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {(resultFile: string) => import('./run.mjs').Command} command
 * @property {typeof vitestCounts | typeof playwrightCounts} [counts] reads the JSON in the result file
 * @property {string} [holds] what no other step may use at the same time
 */

/** @type {(name: string, script: string) => Step} */
const script = (name, script) => ({ name, command: () => npmCommand(['run', '--silent', script]) });

/** @type {(name: string) => Step} */
const scenarios = (name) => ({
  name,
  command: (file) => [
    process.execPath,
    [
      'node_modules/@playwright/test/cli.js',
      'test',
      `--project=${name}`,
      '--reporter=list,json',
      `--output=test-results/${name}`,
    ],
    { env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: file } },
  ],
  counts: playwrightCounts,
  // Without a display, each step has an Xvfb of its own.
  holds: hasDisplay() ? 'the display' : undefined,
});

/**
 * The longest come first, so that no core is left idle at the end.
 * @type {Step[]}
 */
const steps = [
  {
    name: 'unit',
    command: (file) => [
      process.execPath,
      [
        'node_modules/vitest/vitest.mjs',
        'run',
        '--reporter=default',
        '--reporter=json',
        `--outputFile=${file}`,
      ],
    ],
    counts: vitestCounts,
  },
  scenarios('window'),
  scenarios('packages'),
  script('lint', 'lint'),
  script('types', 'typecheck'),
  script('format', 'format:check'),
];

/** @param {string[]} named */
function chosenSteps(named) {
  const all = steps.map(({ name }) => name);
  const unknown = named.find((name) => name !== 'all' && !all.includes(name));
  if (unknown) throw new Error(`There is no step "${unknown}". The steps are: ${all.join(', ')}.`);
  return steps.filter(({ name }) =>
    named.length === 0 ? name !== 'packages' : named.includes(name) || named.includes('all'),
  );
}

/** What the tests share is made once, before any of them starts. */
async function prepare() {
  const required = [...needs.ghdl, ...needs.window, ...(hasDisplay() ? [] : needs.virtualDisplay)];
  if (!ensureSystemPackages(required, needs.board) || !buildProduct()) return false;
  process.env.BANCO_SKIP_BUILD = '1';
  await electronRuntime();
  return true;
}

const tally = new Tally();
const results = mkdtempSync(join(tmpdir(), 'test-results-'));

/** @param {Step} step */
async function runStep({ name, command, counts }) {
  const [file, start] = [join(results, `${name}.json`), Date.now()];
  const succeeded = await labelled(name, command(file));
  console.log(
    `== ${name} ${succeeded ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - start) / 1000)} s`,
  );
  tally.add(name, succeeded, existsSync(file) ? counts?.(JSON.parse(readFileSync(file, 'utf8'))) : undefined);
}

await main(async () => {
  const chosen = chosenSteps(process.argv.slice(2));
  ensureDependencies();
  if (chosen.some(({ counts }) => counts) && !(await prepare())) return false;
  await runSideBySide(chosen, Math.min(3, availableParallelism()), runStep);
  return tally.counts.failed === 0;
});

rmSync(results, { recursive: true, force: true });
if (process.exitCode !== 0 && tally.counts.failed === 0) tally.add('setting up', false);
console.log(`\n${tally}`);
