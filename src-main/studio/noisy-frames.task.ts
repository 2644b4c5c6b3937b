import { encodeInto, parseCode, type Code } from '@shared/coding/convolutional';
import { emptyTally, noiseOf, type ErrorRateRequest, type Tally } from '@shared/coding/error-rate';
import { Decoder } from '@shared/coding/viterbi/decoder';
import type { Kernel } from '@shared/coding/viterbi/kernel';
import { defineTask } from '../system/task';
import { Channel } from './channel';
import { byteKernel } from './simd-kernel';

/** One batch of frames at one point. Its noise depends only on the seed, the point and the batch's number. */
export interface Batch {
  request: ErrorRateRequest;
  ebn0: number;
  number: number;
  frames: number;
}

/** A worker gets many batches of one code in a row, and keeps the kernel that it compiled. */
let compiled: { key: string; code: Code; kernel: Kernel } | undefined;

function compile({ generators, feedback }: ErrorRateRequest): { code: Code; kernel: Kernel } {
  const key = `${generators}/${feedback}`;
  if (compiled?.key !== key) {
    const code = parseCode(generators, feedback);
    compiled = { key, code, kernel: byteKernel(code) };
  }
  return compiled;
}

function differences(a: Uint8Array, b: Uint8Array, offsetInB: number): number {
  let count = 0;
  for (let index = 0; index < a.length; index++) count += a[index] ^ b[offsetInB + index];
  return count;
}

export const noisyFrames = defineTask<Batch, Tally>('noisy-frames', (batch, { signal }) => {
  const { request, ebn0, number, frames } = batch;
  const { frame, terminated, hard, seed } = request;
  const { code, kernel } = compile(request);
  const channel = new Channel(noiseOf(code, request, ebn0), hard, [seed, Math.round(ebn0 * 1e6), number]);
  const message = new Uint8Array(frame);
  const coded = new Uint8Array((frame / code.k + (terminated ? code.tail : 0)) * code.n);
  const received = new Int8Array(coded.length);
  let [compared, errors] = [0, 0];
  const compare = (bits: Uint8Array): void => {
    // A long frame of a large code takes seconds, so this is also where to hear of a cancellation.
    if (compared > 0) signal.throwIfAborted();
    errors += differences(bits, message, compared);
    compared += bits.length;
  };
  const decoder = new Decoder(code, compare, { terminated, kernel });

  const tally = { ...emptyTally(), frames, bits: frames * frame };
  for (let index = 0; index < frames; index++) {
    compared = errors = 0;
    channel.fillMessage(message);
    encodeInto(code, message, 0, coded);
    channel.transmit(coded, received);
    decoder.write(received);
    decoder.end();
    if (errors > 0) tally.wrongFrames++;
    tally.errors += errors;
    tally.squares += errors * errors;
  }
  return tally;
});
