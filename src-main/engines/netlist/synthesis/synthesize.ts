import { netlistSays } from '@shared/messages/netlist';
import { toProblem, type Problem } from '@shared/problem';
import type { Latch } from '@shared/synthesis';
import type { HdlDesign } from '../../../hdl/design';
import type { Circuit } from '../gates/circuit';
import { latchesOf } from '../gates/latches';
import { cached, contentKey } from './cache';
import { readCircuit } from './read-circuit';
import { translate } from './translate';
import { Unsupported } from './unsupported';

/** What synthesis made of a design. Plain data. */
export interface Netlist {
  /** Equal for equal netlists. */
  key: string;
  circuit: Circuit;
  latches: Latch[];
  /** For VHDL: GHDL's own netlist, which GHDL can simulate. */
  vhdl?: string;
  yosys: string;
}

/** Why the tools gave no faithful result. */
export interface Refusal {
  refused: Omit<Problem, 'kind'>;
}

const MOST_GATES = 150_000;

/** Turns a fault of the tools into a result. It is never cached, since a tool also fails when memory or disk runs out. */
export async function orRefusal<Result>(work: () => Promise<Result>): Promise<Result | Refusal> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Unsupported) return { refused: { text: error.reason, ...error.place } };
    // The stack, a string or a map has reached its limit.
    if (error instanceof RangeError) return { refused: { text: netlistSays.tooLarge() } };
    const { kind, text } = toProblem(error);
    if (kind === 'internal') return { refused: { text: netlistSays.unreadable({ reason: text }) } };
    throw error;
  }
}

/** Throws a design error for a source that does not compile. */
export async function synthesize(design: HdlDesign, signal: AbortSignal): Promise<Netlist | Refusal> {
  const key = await contentKey(design);
  const make = async (): Promise<Netlist> => {
    const { translation, module, yosys } = await translate(design, signal);
    const circuit = readCircuit(module, translation.origin);
    if (circuit.gates.length > MOST_GATES) throw new Unsupported(netlistSays.tooLarge());
    return { key, circuit, latches: latchesOf(circuit), vhdl: translation.vhdlNetlist, yosys };
  };
  return orRefusal(() => cached(key, design, make));
}
