import { z } from 'zod';
import { ramCaseSchema } from '../labs/ram-case';
import { imageFormats, radixes, type ImageFormat, type Radix } from '../memory-formats';
import type { Problem } from '../problem';
import { RAM_SIZE, type Block } from '../simulation';
import { pathSchema, takes } from './channel';

/** An image that fits the RAM. */
export interface ImageBlocks {
  format: ImageFormat;
  blocks: Block[];
  /** It gives addresses of its own, rather than values one after another. */
  addressed: boolean;
  inferredRadix?: Radix;
  notes: Problem[];
}

const radix = z.literal(radixes);
const blocks = ramCaseSchema.shape.runs.element.shape.ram.min(1).max(RAM_SIZE);

export const memoryChannels = {
  /** `likelyRadix` settles what the digits leave open, and `radix` overrules them. */
  'memory:parse': takes(
    z.object({ text: z.string(), likelyRadix: radix, radix: radix.optional() }),
  ).gives<ImageBlocks>(),
  'memory:import': takes(z.object({ path: pathSchema, radix: radix.optional() })).gives<ImageBlocks>(),
  /** Gives the path, or undefined when the user cancels. */
  'memory:export': takes(z.object({ name: z.string(), format: z.enum(imageFormats), blocks })).gives<
    string | undefined
  >(),
  'memory:as-vhdl': takes(z.object({ blocks })).gives<string>(),
};
