import { z } from 'zod';
import { checkOptionsSchema } from './check-options';
import { labNames } from './labs/names';

export const PROJECT_VERSION = 1;

/** A `.banco` file. Paths are relative to it, with forward slashes. */
export const projectSchema = z.object({
  version: z.literal(PROJECT_VERSION),
  lab: z.enum(labNames),
  design: z.union([z.object({ builtin: z.string() }), z.object({ paths: z.array(z.string()) })]),
  settings: checkOptionsSchema.omit({ lab: true }).prefault({}),
  cases: z.array(z.looseObject({ name: z.string().min(1) })).default([]),
  board: z.object({ fpga: z.string().optional(), firmware: z.string().optional() }).default({}),
  /** What each panel keeps of its view, under the panel's name. A panel validates its own entry. */
  views: z.record(z.string(), z.unknown()).default({}),
});

export type Project = z.infer<typeof projectSchema>;
