// What a design costs, beside how fast it is. `banco synth`, the window and a class's table are fronts on this.
import type { CheckRequest } from '@shared/check-options';
import { toProblem } from '@shared/problem';
import type { AreaReport } from '@shared/synthesis';
import type { Mapped } from '../../engines/netlist/synthesis/area';
import { bitsIn } from '../../engines/netlist/gates/latches';
import type { Netlist } from '../../engines/netlist/synthesis/synthesize';
import type { HdlDesign } from '../../hdl/design';
import { EngineSkipped } from '../engine-skipped';
import { neverCancelled, sessionOn } from '../session';
import { builtinSubject, labOf, loadSources, sourceSubject, type Subject } from '../subject';
import { mapToLutsTask } from './map-to-luts.task';
import { runSynthesis } from './prepare';
import { synthesizeTask } from './synthesize.task';

/** Area needs no lab, so a design that cannot be plugged into one only goes without these. */
async function labFigures(
  subject: () => Promise<Subject>,
  signal: AbortSignal,
): Promise<AreaReport['figures']> {
  try {
    const session = await sessionOn(await subject(), 'netlist', signal);
    await session.close();
    return session.figures;
  } catch (error) {
    if (error instanceof EngineSkipped || toProblem(error).kind === 'design') return {};
    throw error;
  }
}

async function measure(
  design: HdlDesign,
  signal: AbortSignal,
): Promise<Omit<AreaReport, 'design' | 'figures'>> {
  const { circuit, latches, yosys } = await runSynthesis<Netlist>(synthesizeTask, design, signal);
  const mapped = await runSynthesis<Mapped>(mapToLutsTask, design, signal);
  const widths = new Map(mapped.registers.map(({ name, bits }) => [name, bits]));
  const looped = circuit.flipFlops.flatMap(({ loopName }) => loopName ?? []);
  for (const name of looped) widths.set(name, (widths.get(name) ?? 0) + 1);
  return {
    ...mapped,
    flipFlops: mapped.flipFlops + looped.length,
    registers: [...widths]
      .map(([name, bits]) => ({ name, bits }))
      .sort((a, b) => b.bits - a.bits || a.name.localeCompare(b.name, 'en')),
    latches: bitsIn(latches),
    latchSignals: latches,
    tools: { Yosys: yosys },
  };
}

/** Throws a design error for a source that does not compile, and `EngineSkipped` where the tools are at fault. */
export async function measureArea(request: CheckRequest, signal = neverCancelled()): Promise<AreaReport> {
  if ('builtin' in request.design) {
    const subject = builtinSubject(request.design.builtin, request, signal);
    const area = await measure(await subject.hdl(), signal);
    const figures = await labFigures(() => Promise.resolve(subject), signal);
    return { design: `builtin:${request.design.builtin}`, lab: subject.lab.name, ...area, figures };
  }
  const { design } = await loadSources(request.design.paths, request, signal);
  const area = await measure(design, signal);
  const figures = await labFigures(() => sourceSubject(design, request, signal), signal);
  return { design: design.top, lab: labOf(design, request)?.name, ...area, figures };
}
