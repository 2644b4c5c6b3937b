// `npm run bench` runs every benchmark; `npm run bench -- ghdl waves` only those named.
import { availableParallelism, cpus } from 'node:os';
import { toProblem } from '@shared/problem';
import type { Benchmark, Measurement } from './measure';

const benchmarks = import.meta.glob<Benchmark>('./*.bench.ts', { import: 'run' });

function show({ name, value, unit, atLeast, atMost, detail }: Measurement): void {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound =
    atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined ? `at most ${atMost}` : '';
  const target = bound && ` (target ${bound}: ${met ? 'met' : 'MISSED'})`;
  console.log(`  ${name}: ${Number(value.toPrecision(3))} ${unit}${target}\n      ${detail}`);
}

async function main(): Promise<void> {
  const wanted = process.argv.slice(2);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  for (const [path, load] of Object.entries(benchmarks)) {
    const name = path.slice('./'.length, -'.bench.ts'.length);
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    console.log(`\n${name}`);
    try {
      for await (const measurement of (await load())()) show(measurement);
    } catch (error) {
      console.log(`  not measured: ${toProblem(error).text.en}`);
      process.exitCode = 1;
    }
  }
}

void main();
