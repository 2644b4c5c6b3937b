// The built command line on made-up classes, each run with an empty cache.
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { shippedFile } from '../src-main/system/paths';
import { withScratch } from '../src-main/system/scratch';
import type { Benchmark } from './measure';

/** Half of them are right, as in a real class. */
const designs = ['plain', 'faults/lsb-first', 'pipelined', 'faults/swapped-bytes'];
/** So that 100 submissions take seconds. It leaves grading's own work the larger share. */
const shortSuite = ['--engine', 'ghdl', '--suite', 'none', '--random', '5', '--length', '8'];
const SAMPLE_MS = 250;

/** In MB, of a process and all that descend from it. */
async function memoryOf(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const total = (pid: number): number =>
    rows.reduce(
      (sum, [own, parent, kB]) => sum + (own === pid ? kB / 1024 : parent === pid ? total(own) : 0),
      0,
    );
  return total(root);
}

async function writeClass(folder: string, size: number): Promise<void> {
  await mkdir(folder);
  for (let index = 0; index < size; index++) {
    const source = await readFile(
      shippedFile('examples', 'memory-encoder', `${designs[index % 4]}.vhd`),
      'utf8',
    );
    // No two are the same, so none gains from another's synthesis.
    await writeFile(
      join(folder, `${index}.vhd`),
      source.replace(/^architecture \w+/m, `architecture a${index}`),
    );
  }
}

/** `--jobs` alone would let a run's helper threads spill onto the other cores. */
function confined(cores: number): string[] {
  const pin = ['taskset', '-c', `0-${cores - 1}`];
  return spawnSync(pin[0], [...pin.slice(1), 'true']).status === 0 ? pin : [];
}

function grade(size: number, cores: number, options: string[]): Promise<{ time: number; peak: number }> {
  return withScratch(async (scratch) => {
    const folder = join(scratch, 'class');
    await writeClass(folder, size);
    const banco = [process.execPath, shippedFile('bin', 'banco.cjs'), 'grade', folder, '--json', '--no-area'];
    const [program, ...args] = [...confined(cores), ...banco, '--jobs', `${cores}`, ...options];
    const start = performance.now();
    const child = spawn(program, args, {
      env: { ...process.env, BANCO_HOME: scratch },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const samples: Promise<number>[] = [];
    const sampler = setInterval(() => samples.push(memoryOf(Number(child.pid)).catch(() => NaN)), SAMPLE_MS);
    const [json] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    const time = (performance.now() - start) / 1000;
    clearInterval(sampler);
    const { submissions } = JSON.parse(json) as { submissions: { verdict: string }[] };
    const count = (wanted: string): number => submissions.filter(({ verdict }) => verdict === wanted).length;
    if (count('pass') !== size / 2 || count('fail') !== size / 2) throw new Error('The verdicts are wrong');
    return { time, peak: Math.max(...(await Promise.all(samples))) };
  });
}

export const run: Benchmark = async function* () {
  const cores = Math.min(2, availableParallelism());
  const [few, many] = [await grade(10, cores, shortSuite), await grade(100, cores, shortSuite)];
  const common = { unit: 'times that of 10' };
  yield {
    ...common,
    name: 'time for 100 submissions',
    value: many.time / few.time,
    atMost: 11,
    detail: `5 cases each under GHDL, half the designs faulty: ${many.time.toFixed(1)} s and ${few.time.toFixed(1)} s`,
  };
  // Windows has no ps.
  if (!Number.isNaN(many.peak)) {
    const detail = `resident, all processes together: ${Math.round(many.peak)} MB and ${Math.round(few.peak)} MB`;
    yield {
      ...common,
      name: 'peak memory for 100 submissions',
      value: many.peak / few.peak,
      atMost: 1.1,
      detail,
    };
  }
  if (cores < 2) return;
  const [one, two] = [await grade(16, 1, []), await grade(16, 2, [])];
  yield {
    name: 'speed on two cores',
    value: one.time / two.time,
    unit: 'times one core',
    atLeast: 1.7,
    detail: `16 submissions, the standard suite on both engines, no area: ${two.time.toFixed(1)} s and ${one.time.toFixed(1)} s`,
  };
};
