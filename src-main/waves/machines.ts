import { timeOfClock, valueAt, type RecordedSignal, type Recording } from '@shared/recording';
import type { Machine, Transition, Visit } from '@shared/waves/machine';

export interface MachineRun {
  machine: Machine;
  visits: Visit[];
}

/** What the rising edges see of an enumeration. A value that comes and goes between two of them is no state. */
function visitsOf(
  { times, values }: RecordedSignal,
  states: string[],
  { periodPs, endPs }: Recording,
): Visit[] {
  const indexes = new Map(states.map((name, index) => [name.toLowerCase(), index]));
  const firstToSee = (time: number): number => Math.ceil((time - timeOfClock(0, periodPs)) / periodPs);
  const visits: Visit[] = [];
  values.forEach((value, index) => {
    const from = Math.max(0, firstToSee(times[index]));
    const to = Math.min(firstToSee(times[index + 1] ?? endPs), firstToSee(endPs)) - 1;
    const state = indexes.get(value.toLowerCase());
    if (to < from || state === undefined) return;
    const last = visits.at(-1);
    if (last?.state === state) last.to = to;
    else visits.push({ state, from, to });
  });
  return visits;
}

function describe(
  name: string,
  states: string[],
  visits: Visit[],
  inReset: (clock: number) => boolean,
): Machine {
  const clocks = states.map(() => 0);
  const transitions = new Map<number, Transition>();
  const take = (from: number, to: number, count: number): void => {
    const key = from * states.length + to;
    transitions.set(key, { from, to, count: (transitions.get(key)?.count ?? 0) + count });
  };

  visits.forEach(({ state, from, to }, index) => {
    clocks[state] += to - from + 1;
    if (to > from && !inReset(to - 1)) take(state, state, to - from);
    if (index === 0) return;
    // An asynchronous reset acts in the clock that it rises in, a synchronous one a clock later.
    if (!inReset(from - 1) && !inReset(from)) take(visits[index - 1].state, state, 1);
  });
  const initial = visits.find(({ to }) => !inReset(to))?.state ?? 0;
  return { name, states, clocks, transitions: [...transitions.values()], initial };
}

/** Whether one signal always holds, a clock early, what another will: the `next_state` of a two-process machine. */
function foretells(early: MachineRun, late: MachineRun, inReset: (clock: number) => boolean): boolean {
  if (early === late || early.machine.states.join() !== late.machine.states.join()) return false;
  const entries = late.visits.slice(1).filter(({ from }) => !inReset(from) && !inReset(from - 1));
  return (
    entries.length > 0 && entries.every(({ state, from }) => visitAt(early.visits, from - 1)?.state === state)
  );
}

/** The index of the last visit that starts at or before a clock, or -1. */
export function visitIndex(visits: Visit[], clock: number): number {
  let [low, high] = [0, visits.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (visits[middle].from <= clock) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const visitAt = (visits: Visit[], clock: number): Visit | undefined => visits[visitIndex(visits, clock)];

/** The state machines of a recording, the main one first. */
export function machinesOf(recording: Recording): MachineRun[] {
  const reset = recording.signals.find(({ role, values }) => role === 'reset' && new Set(values).size > 1);
  // Every case opens with a reset, which tells the level at which it is active.
  const active = reset && valueAt(reset, timeOfClock(0, recording.periodPs));
  const inReset = (clock: number): boolean =>
    reset !== undefined && valueAt(reset, timeOfClock(clock, recording.periodPs)) === active;

  const runs = recording.signals.flatMap((signal): MachineRun[] => {
    if (!signal.states) return [];
    const visits = visitsOf(signal, signal.states, recording);
    return [{ visits, machine: describe(signal.name, signal.states, visits, inReset) }];
  });
  const own = runs.filter((run) => !runs.some((other) => foretells(run, other, inReset)));
  return own.length > 0 ? own : runs;
}

export interface VisitQuery {
  clock: number;
  direction: 'next' | 'previous';
  /** The state to enter, and the one to come from; any by default. */
  to?: number;
  from?: number;
}

/** The nearest clock at which such a state is entered. A search for a given state goes round at the end. */
export function findEntry(visits: Visit[], { clock, direction, to, from }: VisitQuery): number | undefined {
  const entries = visits.flatMap((visit, index) => {
    if (to !== undefined && visit.state !== to) return [];
    if (from === undefined) return visit.from;
    if (from === to) return visit.to > visit.from ? visit.from + 1 : [];
    return visits[index - 1]?.state === from ? visit.from : [];
  });
  if (direction === 'previous') entries.reverse();
  const nearest = entries.find((entry) => (direction === 'next' ? entry > clock : entry < clock));
  return nearest ?? (to === undefined ? undefined : entries[0]);
}
