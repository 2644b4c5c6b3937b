import { z } from 'zod';
import { engineNames, labNames, type LabCase } from './labs/names';

export const suites = ['none', 'standard', 'deep'] as const;
export const chains = ['reset', 'no-reset'] as const;
export const grades = ['error', 'warning', 'off'] as const;

/** How a design is checked. The command line's flags and a project's settings both come down to this. */
export const checkOptionsSchema = z.object({
  lab: z.enum(labNames).optional(),
  top: z.string().optional(),
  /** Port names by role, where they cannot be told. */
  pins: z.record(z.string(), z.string()).default({}),
  suite: z.enum(suites).default('standard'),
  random: z.number().int().min(0).max(1e9).default(0),
  length: z.number().int().min(0).optional(),
  seed: z.number().int().min(0).max(0xffffffff).default(1),
  chain: z.enum(chains).optional(),
  /** Empty for the design's default engines. */
  engines: z.array(z.enum(engineNames)).default([]),
  rules: z.record(z.string(), z.enum(grades)).default({}),
  clockPs: z.number().int().min(10).max(1e9).optional(),
  crcModel: z.string().optional(),
  latency: z.number().int().min(0).optional(),
  resetActive: z.enum(['high', 'low']).optional(),
});

export type CheckOptions = z.infer<typeof checkOptionsSchema>;

/** A built-in design by name, or HDL files and folders. */
export type DesignChoice = { builtin: string } | { paths: string[] };

export interface CheckRequest extends CheckOptions {
  design: DesignChoice;
  /** The user's own cases, valid for the lab. */
  cases: LabCase[];
  /** Files with more of them. */
  caseFiles: string[];
  /** Of all the cases planned, runs only those of these names. */
  only?: string[];
}

export function checkRequest(design: DesignChoice, rest: Partial<CheckRequest> = {}): CheckRequest {
  const { cases = [], caseFiles = [], only } = rest;
  return { ...checkOptionsSchema.parse(rest), design, cases, caseFiles, only };
}
