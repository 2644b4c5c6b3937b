import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { designError } from '@shared/problem';
import type { Socket, ToolMessage, Wiring } from '@shared/simulation';
import type { HdlDesign } from '../../hdl/design';
import { compileDesign, runGhdl, type Compiled } from './compile';
import { HARNESS, harnessSource } from './harness';
import { firstError, unboundComponent } from './messages';

/** A design in its harness, ready to launch. Plain data. */
export interface Build extends Compiled {
  /** How many copies of the design one launch can afford. */
  slots: number;
  /** A component with no entity, by name. Like Vivado, GHDL runs on with its outputs undefined. */
  unbound?: ToolMessage;
}

const MOST_SLOTS = 128;
/** GHDL's own start weighs on the first trial, so a design that can afford the second gets that too. */
const TRIAL_SLOTS = [4, 32];
const ELABORATION_MS = 800;

export async function buildHarness(
  design: HdlDesign,
  socket: Socket,
  wiring: Wiring,
  folder: string,
  signal?: AbortSignal,
): Promise<Build> {
  const compiled = await compileDesign(design, folder, signal);
  let unbound: ToolMessage | undefined;
  const step = async (...args: string[]): Promise<void> => {
    const { ok, output } = await runGhdl(compiled, args, signal);
    unbound ??= unboundComponent(output, compiled.files);
    if (ok) return;
    const { message: reason, file = design.file, line = design.line } = firstError(output, compiled.files);
    const misfit = args[0] === '-a' && !/architecture/.test(reason);
    const text = misfit
      ? designSays.doesNotFit({ top: design.top, reason })
      : designSays.doesNotCompile({ reason });
    throw designError(text, { file, line });
  };

  await writeFile(join(folder, 'harness.vhd'), harnessSource(design, socket, wiring), 'latin1');
  await step('-a', 'harness.vhd');
  // The LLVM and GCC back ends build an executable here.
  await step('-e', HARNESS);
  // A design with a large array of signals is slow to elaborate, and takes memory in proportion.
  let affordable = TRIAL_SLOTS[0];
  for (const slots of TRIAL_SLOTS) {
    if (affordable < slots || affordable >= MOST_SLOTS) break;
    const start = performance.now();
    await step('-r', HARNESS, `-gslots=${slots}`, '--no-run');
    affordable = Math.floor((slots * ELABORATION_MS) / (performance.now() - start));
  }
  return { ...compiled, unbound, slots: Math.max(1, Math.min(MOST_SLOTS, affordable)) };
}
