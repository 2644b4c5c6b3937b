// The recursive lab: c[k] = a[k] ⊕ a[k−3] ⊕ a[k−4] ⊕ c[k−8] ⊕ c[k−10], one bit a clock.
import { z } from 'zod';
import { encodeBits, parseCode, type Code } from '../coding/convolutional';
import { MOST_MEMORY } from '../coding/generators';
import { recursiveSays } from '../messages/recursive-encoder';
import { inputError } from '../problem';

export const LONGEST_RUN = 1_000_000;

/** A digit for each stage of a shift register, newest first: 1 where the stage is tapped. */
export interface TapVectors {
  /** Holds a[k], a[k−1] and so on. */
  a: string;
  /** Holds c[k−1], c[k−2] and so on. */
  c: string;
}

export const LAB_TAPS: TapVectors = { a: '10011', c: '0000000101' };

/** The systematic recursive code that two such registers make. */
export function codeOfTaps(taps: TapVectors): Code {
  for (const [register, vector, most] of [
    ['A', taps.a, MOST_MEMORY + 1],
    ['C', taps.c, MOST_MEMORY],
  ] as const) {
    if (!/^[01]+$/.test(vector) || vector.length > most) {
      throw inputError(recursiveSays.badTapVector({ register, most }));
    }
  }
  const length = Math.max(taps.a.length, taps.c.length + 1);
  const [forward, back] = [taps.a, `1${taps.c}`].map((vector) =>
    parseInt(vector.padEnd(length, '0'), 2).toString(8),
  );
  return parseCode(`${back},${forward}`, back);
}

export const labCode = codeOfTaps(LAB_TAPS);

/** The parity bits for a message, from the all-zero state. */
export function parityOf(message: ArrayLike<number>, code = labCode): Uint8Array {
  return encodeBits(code, message).bits.filter((_, index) => index % 2 === 1);
}

const runSchema = z.object({
  bits: z
    .string()
    .max(LONGEST_RUN)
    .regex(/^[01]+$/, 'must be a string of 0s and 1s'),
  /** Goes straight on from the run before. Otherwise a reset comes first, as it always does at power-on. */
  noReset: z.boolean().optional(),
  /** A reset in mid-stream lasts two clocks with the input at 0, unless it is `short` (one) or `busy` (input at 1). */
  reset: z.enum(['short', 'busy']).optional(),
});

export const streamCaseSchema = z.object({ name: z.string().min(1), runs: z.array(runSchema).min(1) });

export type StreamRun = z.infer<typeof runSchema>;
export type StreamCase = z.infer<typeof streamCaseSchema> & {
  /** A link of a soak, which finds the design as the link before left it. Never saved. */
  linked?: boolean;
};
