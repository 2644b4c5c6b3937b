import type { RamRun } from '@shared/labs/ram-case';
import { Scanner } from '../scanner';
import { attempt, readExpression } from '../vhdl/expressions';
import type { VhdlSource } from '../vhdl/memories';

export type Timing = Omit<RamRun, 'ram'>;

const USUAL_PERIOD_PS = 100_000;
const MOST_CLOCKS = 1_000_000;
const events =
  /\b(?<pin>\w+)\s*<=\s*'(?<level>[01])'\s*;|\bwait\s+(?:(?<timed>for)\b|until\s[\s(]{0,20}(?<awaited>\w+)\s*(?<edge>\(|=\s*'[01]'))/gi;

/** The runs of a bench, followed through its assignments to start and reset and the waits between them. */
export function stimulusOf({ code, constants }: VhdlSource): Timing[] {
  const period = [...constants].find(([name]) => name.includes('period'))?.[1] || USUAL_PERIOD_PS;
  const scanner = new Scanner(code);
  const runs: Timing[] = [];
  let phase: 'idle' | 'running' | 'done' = 'idle';
  let start = false;
  let reset = false;
  let resetSinceRun = false;
  /** Since the phase began, or since start fell in mid-run. */
  let elapsed = 0;
  const clocks = (): number => Math.min(MOST_CLOCKS, Math.round(elapsed / period));

  for (const { 0: whole, index, groups = {} } of code.matchAll(events)) {
    const { pin = '', level, timed, awaited = '', edge } = groups;
    const run = runs[runs.length - 1];
    if (timed) {
      scanner.position = index + whole.length;
      elapsed += attempt(() => readExpression(scanner, constants)) || 0;
    } else if (/done/i.test(awaited) && edge.includes('1') && phase === 'running') {
      [phase, elapsed] = ['done', 0];
    } else if (/rising_edge|falling_edge|cl(oc)?k/i.test(awaited)) {
      elapsed += period;
    } else if (/start/i.test(pin)) {
      start = level === '1';
      // The lab lowers start within a clock of seeing done, so only a longer wait is a hold.
      if (!start && phase === 'done' && clocks() > 1) run.hold = clocks() - 1;
      if (!start && phase === 'done') phase = 'idle';
    } else if (/rst|reset/i.test(pin)) {
      reset = level === '1';
      if (reset && phase === 'running') run.resetAt = Math.max(1, clocks());
      else if (reset && run && run.resetAt === undefined) resetSinceRun = true;
      if (reset) phase = 'idle';
    }
    if (phase === 'idle' && start && !reset) {
      runs.push(resetSinceRun ? { resetBefore: true } : {});
      [phase, elapsed, resetSinceRun] = ['running', 0, false];
    }
  }
  while (runs.at(-1)?.resetAt !== undefined) runs.pop();
  return runs;
}
