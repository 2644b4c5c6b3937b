// The steps of a case. Each detail of this timing, done otherwise, fails designs that are right.
import type { RamCase, RamRun } from '@shared/labs/ram-case';
import type { Script, Step } from '@shared/simulation';
import type { Assignment } from './assignment';
import { I_RST, I_START, O_DONE } from './socket';

export const RESET_CLOCKS = 2;
export const IDLE_CLOCKS_AFTER_RESET = 2;
/** How long done may take to fall after start has. */
export const DONE_FALL_LIMIT = 200;

/** A case in a soak: it goes on from the one before, so its first run has a reset only if it asks for one. */
export type ChainedCase = RamCase & { continues?: boolean };

/** The indexes of the steps at which the phases of a run begin. A run that is cut short has only the first four. */
export interface RunSteps {
  first: number;
  load: number;
  idle: number;
  start: number;
  hold?: number;
  release?: number;
  rest?: number;
}

const drive = (pin: number, value: number): Step => ({ op: 'drive', pin, value });
const wait = (clocks: number): Step => ({ op: 'wait', clocks });
const reset = [drive(I_START, 0), drive(I_RST, 1), wait(RESET_CLOCKS), drive(I_RST, 0)];

function startsWithReset({ runs, continues }: ChainedCase, index: number): boolean {
  if (runs[index].resetBefore) return true;
  return index === 0 ? !continues : runs[index - 1].resetAt !== undefined;
}

function addRun(steps: Step[], run: RamRun, junk: number, withReset: boolean, limit: number): RunSteps {
  const add = (step: Step): number => steps.push(step) - 1;
  const first = steps.length;
  if (withReset) steps.push(...reset);
  const load = add({ op: 'load', junk, blocks: run.ram });
  if (withReset) add(wait(IDLE_CLOCKS_AFTER_RESET));
  // The course's benches leave a clock between load and start, in which a design may already read address 0.
  const idle = add(wait((withReset ? 0 : 1) + (run.idleBefore ?? 0)));
  const start = add(drive(I_START, 1));
  if (run.resetAt !== undefined) {
    add(wait(run.resetAt));
    return { first, load, idle, start };
  }
  add({ op: 'until', pin: O_DONE, value: 1, limit });
  const hold = add(wait(run.hold ?? 0));
  const release = add(drive(I_START, 0));
  add({ op: 'until', pin: O_DONE, value: 0, limit: DONE_FALL_LIMIT });
  // Some designs leave write enable high and repeat their last write, so a clock passes before the next load.
  const rest = add(wait(1 + (run.idleAfter ?? 0)));
  return { first, load, idle, start, hold, release, rest };
}

export function stimulusFor(
  testCase: ChainedCase,
  assignment: Assignment,
): { script: Script; runs: RunSteps[] } {
  const { junk = 0, continues } = testCase;
  const steps: Step[] = [];
  const runs = testCase.runs.map((run, index) =>
    addRun(steps, run, junk, startsWithReset(testCase, index), assignment.clockLimit(run.ram, junk)),
  );
  if (testCase.runs.at(-1)?.resetAt !== undefined) steps.push(...reset, wait(IDLE_CLOCKS_AFTER_RESET));
  return { script: continues ? { steps, continues } : { steps }, runs };
}
