// Bit error rates over BPSK with Gaussian noise: what is asked for, what comes back, and how far to trust it.
import { z } from 'zod';
import type { Code } from './convolutional';

/** With fewer wrong frames than this, a rate is only a rough guess. */
export const ENOUGH_WRONG_FRAMES = 100;
export const LONGEST_FRAME = 1_000_000;
export const MOST_POINTS = 100;
export const EBN0_RANGE = { least: -20, most: 30 };

export const errorRateRequestSchema = z.object({
  generators: z.string(),
  feedback: z.string().default(''),
  /** In dB. */
  ebn0: z.array(z.number().min(EBN0_RANGE.least).max(EBN0_RANGE.most)).min(1).max(MOST_POINTS),
  /** Message bits in a frame. */
  frame: z.number().int().min(1).max(LONGEST_FRAME).default(64),
  hard: z.boolean().default(false),
  terminated: z.boolean().default(true),
  /** A point ends once it has this many wrong frames, or else `maxBits` message bits. */
  wrongFrames: z.number().int().min(1).default(300),
  maxBits: z.number().int().min(1).optional(),
  seed: z.number().int().min(0).max(0xffffffff).default(1),
});

export type ErrorRateRequest = z.infer<typeof errorRateRequestSchema>;

export interface Tally {
  frames: number;
  wrongFrames: number;
  bits: number;
  errors: number;
  /** The sum over frames of the square of their errors. */
  squares: number;
}

export interface ErrorRatePoint extends Omit<Tally, 'squares'> {
  ebn0: number;
  ber: number;
  /** The 95% confidence interval. */
  low: number;
  high: number;
  uncoded: number;
  /** Whether it has ENOUGH_WRONG_FRAMES. */
  enough: boolean;
}

export const emptyTally = (): Tally => ({ frames: 0, wrongFrames: 0, bits: 0, errors: 0, squares: 0 });

/** The chance that a standard normal value exceeds x, to about twelve digits however small it is. */
export function gaussianTail(x: number): number {
  if (x < 0) return 1 - gaussianTail(-x);
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (x < 3) {
    let sum = 0;
    for (let term = x, odd = 3; term > 1e-18; term *= (x * x) / odd, odd += 2) sum += term;
    return 0.5 - density * sum;
  }
  // Laplace's continued fraction, since the series would cancel to nothing out here.
  let fraction = x;
  for (let depth = 80; depth > 0; depth--) fraction = x + depth / fraction;
  return density / fraction;
}

const fromDecibels = (decibels: number): number => 10 ** (decibels / 10);

export const uncodedRate = (ebn0: number): number => gaussianTail(Math.sqrt(2 * fromDecibels(ebn0)));

/** The standard deviation of the noise on symbols of ±1. The tail takes its share of each frame's energy. */
export function noiseOf(
  { n, k, tail }: Code,
  { frame, terminated }: Pick<ErrorRateRequest, 'frame' | 'terminated'>,
  ebn0: number,
): number {
  const rate = frame / ((frame / k + (terminated ? tail : 0)) * n);
  return Math.sqrt(1 / (2 * rate * fromDecibels(ebn0)));
}

/**
 * Wilson's 95% interval. A decoder's errors come in bursts, so the bits are not independent trials: their number is
 * divided by the size of the burst that an error typically belongs to. With no error yet, that may be a whole frame.
 */
function intervalOf({ frames, bits, errors, squares }: Tally): { low: number; high: number } {
  const z = 1.96;
  const trials = errors === 0 ? frames : (bits * errors) / squares;
  const rate = errors / bits;
  const spread = z * Math.sqrt(trials * rate * (1 - rate) + (z * z) / 4);
  const bound = (sign: number): number => (trials * rate + (z * z) / 2 + sign * spread) / (trials + z * z);
  return { low: errors === 0 ? 0 : bound(-1), high: bound(1) };
}

export function pointOf(ebn0: number, tally: Tally): ErrorRatePoint {
  const { frames, wrongFrames, bits, errors } = tally;
  const counts = { ber: errors / bits, bits, errors, frames, wrongFrames };
  const enough = wrongFrames >= ENOUGH_WRONG_FRAMES;
  return { ebn0, ...counts, ...intervalOf(tally), uncoded: uncodedRate(ebn0), enough };
}

/** 64 bits, or the next whole number of symbols. */
export const usualFrameOf = (inputs: number): number => inputs * Math.ceil(64 / inputs);

/** A row a point, with any other fields that the points carry. Text is quoted, since generators have commas. */
export function errorRatesCsv(points: readonly ErrorRatePoint[]): string {
  const rows = points.map((point) => Object.values(point).map((value) => JSON.stringify(value)));
  return [Object.keys(points[0]), ...rows].map((row) => `${row.join()}\n`).join('');
}
