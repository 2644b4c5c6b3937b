import type { RamCase } from '@shared/labs/ram-case';
import { ramSays } from '@shared/messages/ram-design';
import type { Fault, Finding, Severity } from '@shared/report';
import type { Observation } from '@shared/simulation';
import { PinHistory } from '../observed';
import type { Assignment } from './assignment';
import { cutOff, doneAlreadyHigh, doneNotHeld, runsWithoutStart } from './handshake-rules';
import { firstOwnWrite, outputFault, strayWrite, undefinedAddress } from './memory-rules';
import { O_DONE } from './socket';
import type { ChainedCase } from './stimulus';
import { timelineOf, WriteLog, type PlayedRun } from './timeline';

export const rules: Record<string, Severity> = {
  'runs-without-start': 'error',
  'no-done': 'error',
  'wrong-output': 'error',
  'done-not-held': 'error',
  'done-stuck': 'error',
  'stray-write': 'error',
  'reset-recovery': 'error',
  'late-write': 'warning',
  'undefined-address': 'warning',
};

export const isError = ({ rule }: Fault): boolean => rules[rule] !== 'warning';

function afterReset(fault: Fault, clocks: number): Fault {
  return {
    ...fault,
    rule: 'reset-recovery',
    key: undefined,
    message: ramSays.resetRecovery({ clocks, failure: fault.message }),
    notes: [ramSays.resetHint()],
    signals: ['i_rst', ...(fault.signals ?? [])],
  };
}

const breaksHandshake = ({ rule }: Fault): boolean =>
  rule === 'done-not-held' || rule === 'runs-without-start';

interface Seen {
  observation: Observation;
  done: PinHistory;
  log: WriteLog;
}

function judgeRun({ observation, done, log }: Seen, played: PlayedRun, ownWrites: number): Fault[] {
  const { idle, start, rest, end } = played;
  const eager = runsWithoutStart(done, log, idle, Math.min(start, end)) ?? doneAlreadyHigh(done, played);
  if (eager) return [eager];
  const dropped = doneNotHeld(done, played);
  const restless = dropped ? undefined : runsWithoutStart(done, log, rest, end);
  // What a design does once it has broken the handshake is not this run's output.
  const own = { ...played, end: dropped?.cycle === undefined ? (restless ? rest : end) : dropped.cycle + 1 };
  const stop = dropped ? undefined : cutOff(observation, played);
  const stuck = stop?.rule === 'done-stuck';
  return [
    stuck ? undefined : stop,
    played.done === Infinity ? undefined : outputFault(log, own),
    strayWrite(log, ownWrites, own),
    dropped ?? restless,
    stuck ? stop : undefined,
    undefinedAddress(observation.undefinedReads, own),
  ].filter((fault) => fault !== undefined);
}

/** The faults of each run, first causes first, for as long as the design keeps the handshake. */
export function judgeRuns(
  testCase: ChainedCase,
  observation: Observation,
  assignment: Assignment,
): { played: PlayedRun; faults: Fault[] }[] {
  const seen = {
    observation,
    done: new PinHistory(observation, O_DONE),
    log: new WriteLog(observation.writes),
  };
  const judged = [];
  for (const played of timelineOf(testCase, observation, assignment)) {
    const faults = judgeRun(
      seen,
      played,
      firstOwnWrite(seen.log, played, assignment, testCase.continues === true),
    );
    const cutAt = testCase.runs[played.index - 1]?.resetAt;
    judged.push({
      played,
      faults: faults.map((fault) => (cutAt && isError(fault) ? afterReset(fault, cutAt) : fault)),
    });
    if (faults.some(breaksHandshake)) break;
  }
  return judged;
}

/** A design that breaks the handshake goes on to spoil the runs after it, and its idle time. */
export function followsFrom({ rule, cause, smallest }: Finding, other: Finding): boolean {
  const { runs = [] } = (smallest ?? {}) as Partial<RamCase>;
  const needsMore =
    runs.length > 1 || runs.some(({ hold, idleBefore, idleAfter }) => hold || idleBefore || idleAfter);
  return (
    breaksHandshake(other) &&
    needsMore &&
    // Bytes that a stray run wrote can look miscounted or misplaced, but not coded from a kept history.
    cause !== 'history-kept-between-runs' &&
    ['wrong-output', 'stray-write', 'no-done', 'done-stuck'].includes(rule)
  );
}
