import { statSync } from 'node:fs';
import { join } from 'node:path';
import { runTool } from '../src-main/system/run-tool';
import { makeScratch, removeScratch } from '../src-main/system/scratch';
import { costOf } from './command';
import { seconds, type Benchmark } from './measure';
import { writeWaveform } from './waves-files';

const MB = 2 ** 20;

async function succeed(program: string, args: string[]): Promise<string> {
  const { code, stderr } = await runTool(program, args);
  if (code !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stderr;
}

/** `banco wave` in a process of its own, from start to exit, as its peer is timed. */
async function read(file: string): Promise<{ time: number; peak: number }> {
  let peak = 0;
  const time = await seconds(
    async () => (peak = Math.max(peak, (await costOf('wave', file, '--json')).megabytes * 1e6)),
  );
  return { time, peak };
}

export const run: Benchmark = async function* () {
  const folder = makeScratch();
  const [small, large] = ['small.vcd', 'large.vcd'].map((name) => join(folder, name));
  try {
    writeWaveform(small, 200, { bytes: 10 * MB });
    writeWaveform(large, 200, { bytes: 100 * MB });
    const [tenth, whole] = [await read(small), await read(large)];
    const size = statSync(large).size;
    const megabytes = (bytes: number): string => `${Math.round(bytes / MB)} MB`;
    yield {
      name: 'Peak memory for a 100 MB VCD',
      value: whole.peak / size,
      unit: 'times the file',
      atMost: 2,
      detail: `${megabytes(whole.peak)} for the whole process, Node included; ${megabytes(tenth.peak)} for a 10 MB file`,
    };
    yield {
      name: 'Reading ten times as much',
      value: whole.time / tenth.time,
      unit: 'times as long',
      atMost: 10,
      detail: `${whole.time.toFixed(2)} s for 100 MB, ${tenth.time.toFixed(2)} s for 10 MB`,
    };
    const peer = await seconds(() => succeed('vcd2fst', [large, join(folder, 'large.fst')]));
    yield {
      name: 'Reading a 100 MB VCD',
      value: whole.time / peer,
      unit: "times GTKWave's vcd2fst",
      atMost: 1,
      detail: `banco wave ${whole.time.toFixed(2)} s, vcd2fst ${peer.toFixed(2)} s`,
    };
  } finally {
    await removeScratch(folder);
  }
};
