import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeBits, parseCode } from '@shared/coding/convolutional';
import { errorRateRequestSchema, noiseOf } from '@shared/coding/error-rate';
import { Decoder } from '@shared/coding/viterbi/decoder';
import type { Kernel } from '@shared/coding/viterbi/kernel';
import { PlainKernel } from '@shared/coding/viterbi/plain-kernel';
import { Channel } from '../src-main/studio/channel';
import { measureErrorRates } from '../src-main/studio/error-rates';
import { SimdKernel } from '../src-main/studio/simd-kernel';
import { runTool } from '../src-main/system/run-tool';
import { withScratch } from '../src-main/system/scratch';
import { findOnPath } from '../src-main/system/tools';
import peerSource from './libfec-peer.c?raw';
import type { Benchmark, Measurement } from './measure';

const BITS = 2 ** 22;
const code = parseCode('171,133');
/** The reference results of the AFF3CT simulator, by Eb/N0: soft decisions, terminated frames of 64 bits. */
const aff3ct = new Map([
  [2, 8.65e-3],
  [3, 9.69e-4],
  [4, 4.94e-5],
  [5, 1.72e-6],
]);

interface Sample {
  frame: number;
  message: Uint8Array;
  words: Int8Array[];
}

interface Run {
  seconds: number;
  decoded: Uint8Array;
}

function noisySample(frame: number): Sample {
  const channel = new Channel(noiseOf(code, { frame, terminated: true }, 3), false, [frame]);
  const message = new Uint8Array(BITS);
  channel.fillMessage(message);
  const words = Array.from({ length: BITS / frame }, (_, index) => {
    const { bits } = encodeBits(code, message.subarray(index * frame, (index + 1) * frame), {
      terminate: true,
    });
    const received = new Int8Array(bits.length);
    channel.transmit(bits, received);
    return received;
  });
  return { frame, message, words };
}

/** The least of a few runs. Both sides count processor time, which other work on the machine does not add to. */
function processorSeconds(work: () => void, runs = 3): number {
  const times = Array.from({ length: runs }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return Math.min(...times);
}

function ours({ words }: Sample, kernel: Kernel, runs?: number): Run {
  const decoded = new Uint8Array(BITS);
  let filled = 0;
  const keep = (bits: Uint8Array): void => {
    decoded.set(bits, filled);
    filled = (filled + bits.length) % BITS;
  };
  const decoder = new Decoder(code, keep, { terminated: true, kernel });
  const decodeAll = (): void => {
    for (const word of words) {
      decoder.write(word);
      decoder.end();
    }
  };
  return { seconds: processorSeconds(decodeAll, runs), decoded };
}

function libfec({ frame, words }: Sample): Promise<Run> {
  return withScratch(async (cwd) => {
    const compiler = findOnPath('cc');
    await writeFile(join(cwd, 'peer.c'), peerSource);
    const built =
      compiler && (await runTool(compiler, ['-O3', 'peer.c', '-o', 'peer', '-lfec', '-lm'], { cwd }));
    if (!built || built.code !== 0)
      throw new Error('It needs a C compiler and libfec (libfec-dev on Debian).');
    // libfec takes 0 for a sure 0 and 255 for a sure 1.
    await writeFile(
      join(cwd, 'in'),
      Buffer.concat(words.map((word) => Uint8Array.from(word, (v) => 128 - v))),
    );
    const { stdout } = await runTool(join(cwd, 'peer'), ['in', String(frame), 'out'], { cwd });
    const packed = await readFile(join(cwd, 'out'));
    const decoded = new Uint8Array(BITS).map((_, index) => (packed[index >> 3] >> (7 - (index & 7))) & 1);
    return { seconds: Number(stdout), decoded };
  });
}

function describe(name: string, { message }: Sample, run: Run): string {
  const errors = message.reduce((sum, bit, index) => sum + (bit ^ run.decoded[index]), 0);
  if (errors > BITS / 100) throw new Error(`${name} did not decode the sample`);
  return `${name} ${(BITS / run.seconds / 1e6).toFixed(1)} Mbit/s with ${errors} errors`;
}

async function againstLibfec(frame: number): Promise<Measurement> {
  const sample = noisySample(frame);
  const runs = {
    SIMD: ours(sample, new SimdKernel(code)),
    libfec: await libfec(sample),
    plain: ours(sample, new PlainKernel(code), 1),
  };
  return {
    name: `soft decoding of (171, 133), ${frame}-bit frames, one core`,
    value: runs.libfec.seconds / runs.SIMD.seconds,
    unit: 'times libfec',
    atLeast: 2,
    detail: Object.entries(runs)
      .map(([name, run]) => describe(name, sample, run))
      .join('; '),
  };
}

function longStream(): Measurement {
  const [word] = noisySample(BITS).words;
  const decoder = new Decoder(code, () => undefined, { kernel: new SimdKernel(code) });
  decoder.write(word);
  const before = process.memoryUsage.rss();
  for (let round = 0; round < 50; round++) decoder.write(word);
  return {
    name: 'memory gained over a long stream',
    value: Math.max(0, process.memoryUsage.rss() - before) / 2 ** 20,
    unit: 'MB',
    atMost: 16,
    detail: `one unbroken word of ${Math.round((50 * BITS) / 1e6)} million bits`,
  };
}

export const run: Benchmark = async function* () {
  yield await againstLibfec(64);
  yield await againstLibfec(2048);
  yield longStream();
  const request = errorRateRequestSchema.parse({ generators: '171,133', ebn0: [...aff3ct.keys()] });
  for (const { ebn0, ber, low, high, wrongFrames, bits } of await measureErrorRates(request)) {
    const reference = aff3ct.get(ebn0) ?? NaN;
    const [ours, from, to, theirs] = [ber, low, high, reference].map((rate) => rate.toExponential(2));
    yield {
      name: `bit error rate at ${ebn0} dB`,
      value: ber / reference,
      unit: 'times AFF3CT',
      detail: `${ours} (${from} to ${to}; ${wrongFrames} wrong frames in ${bits} bits) against ${theirs}`,
    };
  }
};
