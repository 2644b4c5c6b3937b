import { parseCode, type Code } from '@shared/coding/convolutional';
import {
  emptyTally,
  pointOf,
  type ErrorRatePoint,
  type ErrorRateRequest,
  type Tally,
} from '@shared/coding/error-rate';
import { codingSays } from '@shared/messages/coding';
import { inputError } from '@shared/problem';
import { poolSize, runTask } from '../system/pool';
import { noisyFrames } from './noisy-frames.task';
import { suitsSimd } from './simd-kernel';

/** In units of work, which are about a nanosecond. They are counted, never timed, so that a seed fixes the result. */
const BATCH_WORK = 3e7;
const POINT_WORK = 3e10;

function workOfFrame(code: Code, { frame }: ErrorRateRequest): number {
  const branches = 2 ** (code.memory + code.k);
  const step = 6 * code.n + (suitsSimd(code) ? branches / 14 : 3 * branches);
  return 150 + (frame / code.k + code.tail) * step;
}

export interface ErrorRateWatch {
  signal?: AbortSignal;
  /** The points so far, of which the last may still be running. */
  onProgress?: (points: ErrorRatePoint[]) => void;
}

/** Batches run ahead on every worker but are counted in order, so the number of workers changes nothing. */
async function* tallies(
  code: Code,
  request: ErrorRateRequest,
  ebn0: number,
  signal?: AbortSignal,
): AsyncGenerator<Tally> {
  const work = workOfFrame(code, request);
  const perBatch = Math.ceil(BATCH_WORK / work);
  let left = Math.ceil(request.maxBits ? request.maxBits / request.frame : POINT_WORK / work);
  const running: Promise<Tally>[] = [];
  const total = emptyTally();
  try {
    for (let number = 0; total.wrongFrames < request.wrongFrames;) {
      // An easy point ends with its first batch, so the queue grows only as batches come back.
      while (left > 0 && running.length < Math.min(2 * poolSize(), number - running.length + 1)) {
        const frames = Math.min(left, perBatch);
        const batch = runTask(noisyFrames, { request, ebn0, number: number++, frames }, { signal });
        batch.catch(() => undefined);
        running.push(batch);
        left -= frames;
      }
      const tally = await running.shift();
      if (!tally) return;
      for (const key of Object.keys(total) as (keyof Tally)[]) total[key] += tally[key];
      yield total;
    }
  } finally {
    await Promise.allSettled(running);
  }
}

/** Sends random frames through a noisy channel at each Eb/N0, on the worker pool. */
export async function measureErrorRates(
  request: ErrorRateRequest,
  { signal, onProgress }: ErrorRateWatch = {},
): Promise<ErrorRatePoint[]> {
  const code = parseCode(request.generators, request.feedback);
  if (request.frame % code.k !== 0) {
    throw inputError(codingSays.partialInput({ count: request.frame, size: code.k }));
  }
  const points: ErrorRatePoint[] = [];
  for (const [index, ebn0] of request.ebn0.entries()) {
    for await (const tally of tallies(code, request, ebn0, signal)) {
      points[index] = pointOf(ebn0, tally);
      onProgress?.([...points]);
    }
  }
  return points;
}
