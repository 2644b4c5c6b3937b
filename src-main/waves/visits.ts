import { timeOfClock, type RecordedSignal, type Recording } from '@shared/recording';
import { lastPassing } from '@shared/waves/bisect';
import type { Visit } from '@shared/waves/machine';

/** What the rising edges see of a state signal. A value that comes and goes between two of them is no state. */
export function visitsOf(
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

/** The index of the last visit that starts at or before a clock, or -1. */
export const visitIndex = (visits: Visit[], clock: number): number =>
  lastPassing(visits.length, (index) => visits[index].from <= clock);

export function stateAt(visits: Visit[], clock: number): number | undefined {
  const visit = visits[visitIndex(visits, clock)] as Visit | undefined;
  return visit && clock <= visit.to ? visit.state : undefined;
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
