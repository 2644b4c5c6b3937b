import type { RamCase } from '@shared/labs/ram-case';
import { timeOfClock, valueAt, type Recording } from '@shared/recording';
import type { Transaction } from '@shared/report';
import { UNDEFINED, type Observation } from '@shared/simulation';
import type { Assignment } from './assignment';
import { firstOwnWrite } from './memory-rules';
import { timelineOf, WriteLog } from './timeline';

const spell = (value: number): string => (value === UNDEFINED ? 'X' : String(value));

function reads({ signals, periodPs }: Recording, cycles: number): Transaction[] {
  const reader = (role: string): ((clock: number) => number) => {
    const signal = signals.find((candidate) => candidate.role === role);
    return (clock) => {
      const bits = (signal && valueAt(signal, timeOfClock(clock, periodPs))) ?? 'x';
      return /^[01]+$/.test(bits) ? parseInt(bits, 2) : UNDEFINED;
    };
  };
  const [enable, write, place, data] = ['o_en', 'o_we', 'o_address', 'i_data'].map(reader);
  const found: Transaction[] = [];
  for (let clock = 0; clock < cycles; clock++) {
    if (enable(clock) !== 1 || write(clock) === 1) continue;
    const address = place(clock);
    const label = `[${spell(address)}] → ${spell(data(clock + 1))}`;
    found.push({ from: clock, to: clock, kind: 'read', label, address: Math.max(address, 0) });
  }
  return found;
}

function writes(testCase: RamCase, observation: Observation, assignment: Assignment): Transaction[] {
  const log = new WriteLog(observation.writes);
  return timelineOf(testCase, observation, assignment).flatMap((played) => {
    const own = firstOwnWrite(log, played, assignment, false);
    const positions = Array.from(
      { length: log.from(played.end) - log.from(played.first) },
      (_, at) => log.from(played.first) + at,
    );
    const final = new Map(positions.map((position) => [log.address(position), log.byte(position)]));
    return positions.map((position): Transaction => {
      const [clock, address, byte] = [log.clock(position), log.address(position), log.byte(position)];
      const right = played.expected.bytes[address - played.expected.address] as number | undefined;
      // A byte that is put right later in the run is no fault.
      const wrong = position >= own && byte !== right && final.get(address) !== right;
      const label = `[${spell(address)}] ← ${spell(byte)}`;
      return {
        from: clock,
        to: clock,
        kind: 'write',
        label,
        address: Math.max(address, 0),
        expected: right?.toString(),
        wrong,
      };
    });
  });
}

/** Every access to the RAM. One that is repeated clock after clock counts once. */
export function transactions(
  testCase: RamCase,
  observation: Observation,
  recording: Recording,
  assignment: Assignment,
): Transaction[] {
  const all = [...reads(recording, observation.cycles), ...writes(testCase, observation, assignment)];
  const merged: Transaction[] = [];
  for (const access of all.sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last?.label === access.label && last.to + 1 === access.from) last.to = access.to;
    else merged.push(access);
  }
  return merged;
}
