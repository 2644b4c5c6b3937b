import { timeOfClock, valueAt, type RecordedSignal, type Recording } from '@shared/recording';
import type { Machine, Transition, Visit } from '@shared/waves/machine';
import { copiesIn } from './copies';
import { stateAt, visitsOf } from './visits';

export interface MachineRun {
  machine: Machine;
  visits: Visit[];
}

type InReset = (clock: number) => boolean;

/** What the labs' sockets call the pin. */
const RESET_ROLES = ['reset', 'i_rst'];
const STATE_NAME = /(state|stato|fsm)[^.]*$/i;
/** With more values than this, a vector is data, whatever its name. */
const MOST_CODES = 32;

const scopeIn = (name: string): string => name.slice(0, name.lastIndexOf('.') + 1);

function resetOf({ signals, periodPs }: Recording): InReset {
  const reset = signals.find(({ role = '' }) => RESET_ROLES.includes(role));
  if (!reset || new Set(reset.values).size < 2) return () => false;
  // Every case opens with a reset, which tells the level at which it is active.
  const active = valueAt(reset, timeOfClock(0, periodPs));
  return (clock) => valueAt(reset, timeOfClock(clock, periodPs)) === active;
}

/** The values of a vector or an integer that holds a state coded by hand, as it must in Verilog. */
function codesOf({ name, role, width, values }: RecordedSignal): string[] | undefined {
  if (role || width < 2 || !STATE_NAME.test(name)) return undefined;
  const codes = [...new Set(values)].filter((bits) => /^[01]+$/.test(bits));
  return codes.length > 0 && codes.length <= MOST_CODES ? codes.sort() : undefined;
}

function describe(name: string, states: string[], visits: Visit[], inReset: InReset): Machine {
  const clocks = states.map(() => 0);
  const transitions = new Map<number, Transition>();
  const take = (from: number, to: number, count: number): void => {
    const key = from * states.length + to;
    transitions.set(key, { from, to, count: (transitions.get(key)?.count ?? 0) + count });
  };

  visits.forEach(({ state, from, to }, index) => {
    clocks[state] += to - from + 1;
    let stays = 0;
    for (let clock = from; clock < to; clock++) if (!inReset(clock) && !inReset(clock + 1)) stays++;
    if (stays > 0) take(state, state, stays);
    if (index === 0) return;
    // An asynchronous reset acts in the clock that it rises in, a synchronous one a clock later.
    if (!inReset(from - 1) && !inReset(from)) take(visits[index - 1].state, state, 1);
  });
  const initial = visits.find(({ to }) => !inReset(to))?.state ?? 0;
  return { name, states, clocks, transitions: [...transitions.values()], initial };
}

/** Whether one signal always holds, a clock early, what another will: the `next_state` of a two-process machine. */
function foretells(early: MachineRun, late: MachineRun, inReset: InReset): boolean {
  const entries = late.visits.slice(1).filter(({ from }) => !inReset(from) && !inReset(from - 1));
  const foretold = ({ state, from }: Visit): boolean =>
    early.machine.states[stateAt(early.visits, from - 1) ?? -1] === late.machine.states[state];
  return entries.length > 0 && entries.every(foretold);
}

/** The state machines of a recording: block by block, and the largest of each block first. */
export function machinesOf(recording: Recording): MachineRun[] {
  const inReset = resetOf(recording);
  const copies = copiesIn(recording.signals);
  // Signals of one type in one block belong to one machine: its state, its next state, a state to return to.
  const families = new Map<string, MachineRun[]>();
  for (const signal of recording.signals) {
    const values = copies.has(signal) ? undefined : (signal.states ?? codesOf(signal));
    if (!values) continue;
    const visits = visitsOf(signal, values, recording);
    const states = signal.integer
      ? values.map((bits) => String(BigInt.asIntN(bits.length, BigInt(`0b${bits}`))))
      : values;
    const key = `${scopeIn(signal.name)} ${signal.states?.join() ?? signal.width}`;
    const run = { visits, machine: describe(signal.name, states, visits, inReset) };
    families.set(key, [...(families.get(key) ?? []), run]);
  }
  const runs = [...families.values()].map(
    (family) =>
      family.find((run) => !family.some((other) => other !== run && foretells(run, other, inReset))) ??
      family[0],
  );
  const block = ({ machine }: MachineRun): number =>
    runs.findIndex((other) => scopeIn(other.machine.name) === scopeIn(machine.name));
  return [...runs].sort((a, b) => block(a) - block(b) || b.machine.states.length - a.machine.states.length);
}

/** Adds the transitions that the same machine takes in other cases, in an order that depends on no case. */
export function withOtherCases(machine: Machine, others: readonly Machine[]): Machine {
  const spelling = ({ name, states }: Machine): string => [name, ...states].join().toLowerCase();
  const known = others.filter((other) => spelling(other) === spelling(machine));
  const transitions = new Map<number, Transition>();
  for (const transition of [
    ...known.flatMap((other) => other.transitions.map((taken) => ({ ...taken, count: 0 }))),
    ...machine.transitions,
  ]) {
    transitions.set(transition.from * machine.states.length + transition.to, transition);
  }
  return { ...machine, transitions: [...transitions].sort(([a], [b]) => a - b).map(([, kept]) => kept) };
}
