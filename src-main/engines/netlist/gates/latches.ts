import type { Latch } from '@shared/synthesis';
import type { Circuit, Loop } from './circuit';
import { Graph, not, ONE, ZERO, type Bit, type Gates } from './graph';
import { canBeOne } from './possible';

/** A loop on paper is a latch only if its inputs can really leave it holding either value. */
function canHold(gates: Gates, { q, next }: Loop): boolean {
  const graph = new Graph();
  const free = graph.copier(gates, () => graph.variable());
  const nextFrom = (value: Bit): Bit =>
    graph.copier(gates, (each) => (each === q ? value : free(each)))(next);
  return canBeOne(graph.gates, graph.and(nextFrom(ONE), not(nextFrom(ZERO)))) ?? true;
}

/** The latches of a circuit, by the signal that each holds. */
export function latchesOf({ gates, loops }: Circuit): Latch[] {
  const latches = new Map<string, Latch>();
  for (const loop of loops) {
    const { name, file, line } = loop;
    if (name === undefined || !canHold(gates, loop)) continue;
    latches.set(name, { name, file, line, bits: (latches.get(name)?.bits ?? 0) + 1 });
  }
  return [...latches.values()];
}

export const bitsIn = (latches: Latch[]): number => latches.reduce((sum, { bits }) => sum + bits, 0);
