// `npm test` runs every step but the slow `packages`; `npm test -- unit packages` runs those named, and `all` all.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { hasDisplay } from './display.mjs';
import { main, node, npm } from './run.mjs';
import { ensureSystemPackages, needs } from './system-packages.mjs';
import { playwrightCounts, Tally, vitestCounts } from './tally.mjs';

/**
 * @typedef {object} Step
 * @property {(resultFile: string) => boolean} run
 * @property {typeof vitestCounts | typeof playwrightCounts} [counts] reads the JSON in the result file
 */

/** @type {(name: string) => Step} */
const script = (name) => ({ run: () => npm(['run', '--silent', name]) });

/** @type {(project: string) => Step} */
const scenarios = (project) => ({
  run: (file) =>
    node(['node_modules/@playwright/test/cli.js', 'test', `--project=${project}`, '--reporter=list,json'], {
      env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: file },
    }),
  counts: playwrightCounts,
});

/** @type {Record<string, Step>} */
const steps = {
  format: script('format:check'),
  lint: script('lint'),
  types: script('typecheck'),
  unit: {
    run: (file) =>
      node([
        'node_modules/vitest/vitest.mjs',
        'run',
        '--reporter=default',
        '--reporter=json',
        `--outputFile=${file}`,
      ]),
    counts: vitestCounts,
  },
  window: scenarios('window'),
  packages: scenarios('packages'),
};

/** @param {string[]} named */
function chosenSteps(named) {
  const all = Object.keys(steps);
  const unknown = named.find((name) => name !== 'all' && !all.includes(name));
  if (unknown) throw new Error(`There is no step "${unknown}". The steps are: ${all.join(', ')}.`);
  return all.filter((name) =>
    named.length === 0 ? name !== 'packages' : named.includes(name) || named.includes('all'),
  );
}

const tally = new Tally();
const results = mkdtempSync(join(tmpdir(), 'test-results-'));

await main(async () => {
  const chosen = chosenSteps(process.argv.slice(2));
  ensureDependencies();
  const required = [...needs.ghdl, ...needs.window, ...(hasDisplay() ? [] : needs.virtualDisplay)];
  if (!ensureSystemPackages(required, needs.board)) return false;
  for (const name of chosen) {
    console.log(`\n== ${name}`);
    const { run, counts } = steps[name];
    const file = join(results, `${name}.json`);
    const succeeded = run(file);
    tally.add(
      name,
      succeeded,
      existsSync(file) ? counts?.(JSON.parse(readFileSync(file, 'utf8'))) : undefined,
    );
  }
  return tally.counts.failed === 0;
});

rmSync(results, { recursive: true, force: true });
if (process.exitCode !== 0 && tally.counts.failed === 0) tally.add('setting up', false);
console.log(`\n${tally}`);
