import { z } from 'zod';
import { fileModes, MOST_GENERATED_WORDS, type FileComparison } from '../labs/crc-files';
import type { RegisterValue } from '../labs/crc-spi';
import { projectSchema } from '../project';
import { pathSchema, takes } from './channel';

export interface LfsrTrace {
  signal: string;
  /** Each value, with the first clock that sees it. */
  changes: { clock: number; value: number }[];
}

export interface FileOutcome {
  written?: string[];
  comparison?: FileComparison;
}

const address = z.number().int().min(0).max(0xff);
const model = z.string().max(1000);
const mode = z.enum(fileModes);

export const registersChannels = {
  /** These two reach the board. A simulated design is reached through `check:replay`. */
  'registers:write': takes(z.object({ address, data: z.number().int().min(0).max(0xffff) })).gives(),
  'registers:read': takes(z.object({ address })).gives<RegisterValue>(),
  'registers:lfsr': takes(z.object({ id: z.number() })).gives<LfsrTrace | undefined>(),
  'registers:file-crc': takes(z.object({ path: pathSchema, model })).gives<string>(),

  /** Each of these asks for its own files, and gives nothing when the user cancels. */
  'registers:generate': takes(
    z.object({
      mode,
      model,
      count: z.number().int().min(1).max(MOST_GENERATED_WORDS),
      seed: z.number().int().min(0).max(0xffffffff),
    }),
  ).gives<FileOutcome | undefined>(),
  'registers:reference': takes(z.object({ mode, model })).gives<FileOutcome | undefined>(),
  'registers:run': takes(z.object({ mode, project: projectSchema })).gives<FileOutcome | undefined>(),
  'registers:compare': takes(z.undefined()).gives<FileOutcome | undefined>(),
};
