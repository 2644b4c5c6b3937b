// Most registers hold their value on most clocks, and lanes that keep in step agree on when. So the logic of registers
// with one enable is skipped whenever no lane enables them.
import type { Code } from '@shared/wasm/encoding';
import { flow, v128 } from '@shared/wasm/instructions';
import { cone, nodeOf, ONE, type Bit, type Gates } from '../gates/graph';
import { gateCode, put, vectorAt, type Assignment, type GateCode } from './gate-code';

/** A branch costs about as much as this many gates. */
const FEWEST_SKIPPED = 16;

const rootsOf = (assignments: readonly Assignment[]): Bit[] => assignments.map(({ bit }) => bit);

/** The assignments by guard, for the guards that are worth a branch. */
function worthGuarding(gates: Gates, assignments: readonly Assignment[]): Map<Bit, Assignment[]> {
  const groups = new Map<Bit, Assignment[]>();
  for (const assignment of assignments) {
    const { guard = ONE } = assignment;
    if (guard !== ONE) groups.set(guard, [...(groups.get(guard) ?? []), assignment]);
  }
  let guarded = 0;
  for (const [guard, members] of groups) {
    const { length } = cone(gates, rootsOf(members), new Set(cone(gates, [guard])));
    if (length < FEWEST_SKIPPED) groups.delete(guard);
    else guarded += length;
  }
  // Each group has its own copy of the logic that it shares with others, which must not get out of hand.
  return guarded > 3 * cone(gates, rootsOf(assignments)).length ? new Map() : groups;
}

/** Like `gateCode`. `reserve` gives the address of a spare vector. */
export function guardedCode(
  gates: Gates,
  addressOf: (variable: Bit) => number,
  assignments: readonly Assignment[],
  reserve: () => number,
): GateCode {
  const groups = worthGuarding(gates, assignments);
  const always = assignments.filter(({ guard = ONE }) => !groups.has(guard));
  const [usual, guarded] = [always, [...groups.values()].flat()].map(
    (some) => new Set(cone(gates, rootsOf(some))),
  );

  // What both kinds need is computed first, and handed on through memory.
  const early = new Set([
    ...cone(gates, [...groups.keys()]),
    ...[...usual].filter((node) => guarded.has(node)),
  ]);
  const late = cone(gates, rootsOf(assignments), early);
  const read = [
    ...rootsOf(assignments),
    ...late.flatMap((node) => [gates[node].a, gates[node].b, gates[node].c]),
  ];
  const handedOn = [...new Set(read.map(nodeOf))].filter(
    (node) => early.has(node) && gates[node].op !== 'variable',
  );
  const places = new Map(handedOn.map((node) => [2 * node, reserve()]));
  const cut = gates.map((gate, node) => (places.has(2 * node) ? gates[0] : gate));
  const later = (some: Assignment[]): GateCode =>
    gateCode(cut, (bit) => places.get(bit) ?? addressOf(bit), some);

  // A group's results wait in spare vectors until everything has read the old values.
  const branches = [...groups].map(([bit, members]) => {
    const guard = { at: reserve(), bit };
    const spare = members.map((member) => ({ at: reserve(), bit: member.bit }));
    const guarding = (code: Code): Code => flow.when(v128.anyTrue(vectorAt(guard.at)), code);
    const { code, locals } = later(spare);
    const commit = members.map(({ at }, index) => put(at, vectorAt(spare[index].at)));
    return { guard, code: guarding(code), locals, commit: guarding(commit) };
  });
  const first = [...[...places].map(([bit, at]) => ({ at, bit })), ...branches.map(({ guard }) => guard)];
  const parts = [gateCode(gates, addressOf, first), ...branches, later(always)];
  return {
    code: [parts.map(({ code }) => code), branches.map(({ commit }) => commit)],
    locals: Math.max(...parts.map(({ locals }) => locals)),
  };
}
