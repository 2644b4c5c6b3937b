import { z } from 'zod';
import { errorRateRequestSchema, type ErrorRatePoint } from '../coding/error-rate';
import type { Problem } from '../problem';
import { pathSchema, takes } from './channel';

export const studioChannels = {
  /** Its progress is the points so far. */
  'studio:error-rates': takes(errorRateRequestSchema).gives<ErrorRatePoint[], ErrorRatePoint[]>(),
  'studio:read-steps': takes(
    z.object({ path: pathSchema, taps: z.object({ a: z.string(), c: z.string() }) }),
  ).gives<{ runs: string[]; warnings: Problem[] }>(),
};
