import type { Code } from '@shared/wasm/encoding';
import { i32, local, v128 } from '@shared/wasm/instructions';
import { cone, isInverted, nodeOf, type Bit, type Gates } from '../gates/graph';

/** A vector to compute, and the byte address to store it at. */
export interface Assignment {
  at: number;
  bit: Bit;
  /** Where this is zero, the vector is known to hold `bit` already. */
  guard?: Bit;
}

export interface GateCode {
  code: Code;
  locals: number;
}

/** A node's vector in a local. It is kept inverted wherever that saves an instruction. */
interface Held {
  index: number;
  inverted: boolean;
}

export const vectorAt = (at: number): Code => v128.load(i32.const(0), at);
export const put = (at: number, value: Code): Code => v128.store(i32.const(0), value, at);

/**
 * Straight-line code that makes all the assignments at once: each reads memory as it was before any of them.
 * It uses `locals` vector locals from number `firstLocal` on.
 */
export function gateCode(
  gates: Gates,
  addressOf: (variable: Bit) => number,
  assignments: readonly Assignment[],
  firstLocal = 0,
): GateCode {
  const roots = assignments.map(({ bit }) => bit);
  const needed = cone(gates, roots);
  const readsLeft = new Map<number, number>();
  for (const bit of [...roots, ...needed.flatMap((node) => [gates[node].a, gates[node].b, gates[node].c])]) {
    readsLeft.set(nodeOf(bit), (readsLeft.get(nodeOf(bit)) ?? 0) + 1);
  }
  const variables = needed.filter((node) => gates[node].op === 'variable');
  const variableAt = new Map(variables.map((node) => [addressOf(2 * node), node]));

  const code: Code[] = [];
  const held = new Map<number, Held>();
  const free: number[] = [];
  let locals = 0;

  const heldInverted = (bit: Bit): boolean => (held.get(nodeOf(bit))?.inverted ?? false) !== isInverted(bit);

  /** The node of this bit in whichever sense it is held. */
  function take(bit: Bit): Code {
    const node = nodeOf(bit);
    const place = held.get(node);
    if (!place) return v128.filled(0);
    const left = (readsLeft.get(node) ?? 0) - 1;
    readsLeft.set(node, left);
    if (left === 0) free.push(place.index);
    return local.get(place.index);
  }

  const takeAs = (bit: Bit, inverted: boolean): Code =>
    heldInverted(bit) === inverted ? take(bit) : v128.not(take(bit));

  function compute(node: number): [value: Code, inverted: boolean] {
    const { op, a, b, c } = gates[node];
    const [notA, notB] = [heldInverted(a), heldInverted(b)];
    if (op === 'variable') return [vectorAt(addressOf(2 * node)), false];
    if (op === 'xor') return [v128.xor(take(a), take(b)), notA !== notB];
    if (op === 'mux') {
      const [then, otherwise] = notA ? [c, b] : [b, c];
      return [v128.bitSelect(takeAs(then, notB), takeAs(otherwise, notB), take(a)), notB];
    }
    if (notA === notB) return [(notA ? v128.or : v128.and)(take(a), take(b)), notA];
    return [notA ? v128.andNot(take(b), take(a)) : v128.andNot(take(a), take(b)), false];
  }

  for (const { at, bit } of assignments) {
    // A variable that a later assignment reads must be fetched before it is overwritten.
    for (const node of cone(gates, [bit, 2 * (variableAt.get(at) ?? 0)], held)) {
      const [value, inverted] = compute(node);
      const index = free.pop() ?? firstLocal + locals++;
      held.set(node, { index, inverted });
      code.push(local.set(index, value));
    }
    code.push(put(at, takeAs(bit, false)));
  }
  return { code, locals };
}
