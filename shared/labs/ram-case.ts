import { z } from 'zod';
import { RAM_SIZE } from '../simulation';

const clocks = z.number().int().min(0).max(1_000_000);

const blockSchema = z
  .object({ address: z.number().int().min(0), bytes: z.array(z.number().int().min(0).max(255)) })
  .refine(({ address, bytes }) => address + bytes.length <= RAM_SIZE, 'runs past the end of the memory');

/** One handshake of start and done, on a freshly loaded RAM. */
const runSchema = z.object({
  ram: z.array(blockSchema),
  /** A reset comes first, as it always does before a case's first run. */
  resetBefore: z.boolean().optional(),
  /** Extra clocks with start low before the run. */
  idleBefore: clocks.optional(),
  /** Clocks for which start stays high after done was seen. */
  hold: clocks.optional(),
  /** Extra clocks with start low after done has fallen. */
  idleAfter: clocks.optional(),
  /** A reset cuts the run short after this many clocks. */
  resetAt: clocks.min(1).optional(),
});

/** A case for any design that works on a RAM between start and done. */
export const ramCaseSchema = z.object({
  name: z.string().min(1),
  runs: z.array(runSchema).min(1),
  /** Fills the rest of the RAM with junk instead of zeros: see `backgroundByte`. */
  junk: z.number().int().min(0).max(255).optional(),
});

export type RamRun = z.infer<typeof runSchema>;
export type RamCase = z.infer<typeof ramCaseSchema>;
