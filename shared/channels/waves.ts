import { z } from 'zod';
import type { Problem } from '../problem';
import type { Machine, Moment } from '../waves/machine';
import type { TraceInfo, TraceSignal } from '../waves/signal';
import type { Slice } from '../waves/slice';
import { radixes } from '../waves/values';
import { pathSchema, takes } from './channel';

const index = z.number().int().min(0);
const time = z
  .bigint()
  .min(0n)
  .max(2n ** 128n);
const direction = z.enum(['next', 'previous']);

/** A signal of a trace, or one bit of it counted from the left. */
const row = z.object({ signal: index, bit: index.optional(), radix: z.enum(radixes) });
const rows = z.array(row).max(512);
export type RowRequest = z.infer<typeof row>;

export const wavesChannels = {
  /** Replaces the file that was open before. Progress runs from 0 to 1. */
  'waves:open': takes(z.object({ path: pathSchema })).gives<
    { info: TraceInfo; warnings: Problem[] },
    number
  >(),
  'waves:close': takes(z.undefined()).gives(),
  'waves:of-replay': takes(z.object({ replay: index })).gives<TraceInfo>(),
  'waves:slice': takes(
    z
      .object({ trace: index, fromFs: time, toFs: time, columns: z.number().int().min(1).max(8192), rows })
      .refine(({ fromFs, toFs }) => fromFs < toFs),
  ).gives<Slice[]>(),
  /** Each row's value in its radix; empty where it has none yet. */
  'waves:values': takes(z.object({ trace: index, timeFs: time, rows })).gives<string[]>(),
  /** The nearest change, to the value typed if there is one. */
  'waves:find': takes(
    z.object({
      trace: index,
      row,
      timeFs: time.or(z.literal(-1n)),
      direction,
      value: z.string().max(4096).optional(),
    }),
  ).gives<bigint | undefined>(),
  /** Asks where, then writes. Gives the path. */
  'waves:save-vcd': takes(
    z.object({ trace: index, name: z.string().max(255), signals: z.array(index).optional() }),
  ).gives<string | undefined>(),

  /** For a built-in design, with the transitions of its other cases too. */
  'states:machines': takes(z.object({ replay: index, builtin: z.string().optional() })).gives<{
    machines: Machine[];
    signals: TraceSignal[];
  }>(),
  'states:moment': takes(z.object({ replay: index, machine: index, clock: index })).gives<Moment>(),
  /** The nearest clock at which a machine enters a state. */
  'states:find': takes(
    z.object({
      replay: index,
      machine: index,
      clock: index,
      direction,
      to: index.optional(),
      from: index.optional(),
    }),
  ).gives<number | undefined>(),
};
