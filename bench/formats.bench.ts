// Each reader at ten times the usual size, against itself at the usual size.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { makeScratch, removeScratch } from '../src-main/system/scratch';
import { kinds } from './formats-files';
import type { Benchmark } from './measure';

/** Set for the process that does one reading, since a peak of memory cannot be reset. */
const READING = 'BANCO_BENCH_READING';
const SCALE = 10;

interface Cost {
  count: number;
  /** Of the processor, so that other programs matter little. */
  seconds: number;
  megabytes: number;
}

/** On Linux, `maxRSS` may start from what the parent held. */
function peakKilobytes(): number {
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

async function measureHere([index, path]: [number, string]): Promise<Cost> {
  const [before, start] = [process.memoryUsage.rss(), process.cpuUsage()];
  const count = await kinds[index].read(path);
  const { user, system } = process.cpuUsage(start);
  const megabytes = (peakKilobytes() * 1024 - before) / 2 ** 20;
  return { count, seconds: (user + system) / 1e6, megabytes };
}

async function costOf(index: number, scale: number, scratch: string): Promise<Cost> {
  const { name, usual, write } = kinds[index];
  const folder = join(scratch, `${index}-${scale}`);
  mkdirSync(folder);
  const env = { ...process.env, [READING]: JSON.stringify([index, write(folder, usual * scale)]) };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [process.argv[1], 'formats'], {
    env,
  });
  const cost = JSON.parse(/^\{.*/m.exec(stdout)?.[0] ?? '{}') as Cost;
  if (cost.count !== usual * scale) throw new Error(`${name} was misread: ${stdout}${stderr}`);
  return cost;
}

export const run: Benchmark = async function* () {
  const reading = process.env[READING];
  if (reading) return console.log(JSON.stringify(await measureHere(JSON.parse(reading) as [number, string])));

  const scratch = makeScratch();
  try {
    for (const [index, { name }] of kinds.entries()) {
      const [usual, large] = [await costOf(index, 1, scratch), await costOf(index, SCALE, scratch)];
      const [time, memory] = [large.seconds / usual.seconds, large.megabytes / usual.megabytes];
      const shown = ({ seconds, megabytes }: Cost): string =>
        `${seconds.toFixed(2)} s and ${Math.round(megabytes)} MB`;
      yield {
        name: `${name}, times ${SCALE}`,
        value: Math.max(time, memory),
        unit: 'times the time or the memory, whichever grew more',
        atMost: 12,
        detail: `time ×${time.toFixed(1)}, memory ×${memory.toFixed(1)}: ${shown(usual)}, then ${shown(large)}`,
      };
    }
  } finally {
    await removeScratch(scratch);
  }
};
