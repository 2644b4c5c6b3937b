import { netlistSays } from '@shared/messages/netlist';
import { BancoError, toProblem } from '@shared/problem';
import type { Wiring } from '@shared/simulation';
import { support } from '../../engines/netlist/gates/graph';
import type { NetlistRig } from '../../engines/netlist/player';
import { plugIn } from '../../engines/netlist/plug';
import type { Netlist, Refusal } from '../../engines/netlist/synthesis/synthesize';
import { Unsupported } from '../../engines/netlist/synthesis/unsupported';
import type { HdlDesign } from '../../hdl/design';
import { runTask } from '../../system/pool';
import type { Task } from '../../system/task';
import { EngineSkipped } from '../engine-skipped';
import type { Subject } from '../subject';
import { synthesizeTask } from './synthesize.task';

const MOST_SECONDS = 120;

/** Runs the tools in a worker, which is the only way to stop the bundled Yosys. Throws `EngineSkipped` if they fail. */
export async function runSynthesis<Result extends object>(
  task: Task<HdlDesign, Result | Refusal>,
  design: HdlDesign,
  signal: AbortSignal,
): Promise<Result> {
  const stopper = new AbortController();
  const stop = (): void =>
    stopper.abort(signal.reason ?? new EngineSkipped(netlistSays.tooSlow({ seconds: MOST_SECONDS })));
  const timer = setTimeout(stop, MOST_SECONDS * 1000);
  signal.addEventListener('abort', stop);
  try {
    signal.throwIfAborted();
    const result = await runTask(task, design, { signal: stopper.signal });
    if ('refused' in result) throw new EngineSkipped(result.refused.text, result.refused);
    return result;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  }
}

const netlists = new WeakMap<Subject, Promise<Netlist>>();

/** Synthesizes a subject once, however many wirings are tried on it. */
export function netlistOf(subject: Subject, signal: AbortSignal): Promise<Netlist> {
  const netlist =
    netlists.get(subject) ??
    subject.hdl().then((design) => runSynthesis<Netlist>(synthesizeTask, design, signal));
  netlists.set(subject, netlist);
  return netlist;
}

/** An input that is wired to nothing reads 0 in a netlist, whatever default the source gives it. */
function lostDefault(
  { ports }: HdlDesign,
  { circuit }: Netlist,
  { clock, pins, high = [] }: Wiring,
): string | undefined {
  const loose = ports.filter(
    ({ name, direction, hasDefault }) =>
      direction === 'in' && hasDefault && ![clock, ...pins, ...high].includes(name),
  );
  if (loose.length === 0) return undefined;
  const read = support(circuit.gates, [
    ...circuit.outputs.flatMap(({ bits, floats = [] }) => [...bits, ...floats]),
    ...circuit.flipFlops.flatMap(({ clock: edge, d, force, forced }) => [edge, d, force, forced]),
    ...circuit.loops.map(({ next }) => next),
  ]);
  const used = circuit.inputs.filter(({ bits }) => bits.some((bit) => read.includes(bit)));
  return loose.find(({ name }) => used.some((input) => input.name.toLowerCase() === name.toLowerCase()))
    ?.name;
}

export async function prepareNetlist(
  subject: Subject,
  wiring: Wiring,
  signal: AbortSignal,
): Promise<NetlistRig> {
  const { socket } = subject;
  const [design, netlist] = [await subject.hdl(), await netlistOf(subject, signal)];
  const name = lostDefault(design, netlist, wiring);
  if (name !== undefined) throw new EngineSkipped(netlistSays.defaultLost({ name }));
  try {
    plugIn(netlist.circuit, socket, wiring);
  } catch (error) {
    if (error instanceof Unsupported) throw new EngineSkipped(error.reason);
    throw new BancoError({ ...toProblem(error), file: design.file, line: design.line });
  }
  return { key: netlist.key, circuit: netlist.circuit, socket, wiring };
}
