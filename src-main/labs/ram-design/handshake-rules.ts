// The rules on start and done.
import { ramSays } from '@shared/messages/ram-design';
import type { Text } from '@shared/messages/text';
import type { Fault } from '@shared/report';
import type { Observation } from '@shared/simulation';
import { abortFault } from '../common-rules';
import type { PinHistory } from '../observed';
import type { PlayedRun, WriteLog } from './timeline';

function fault(rule: string, cycle: number, message: Text, hint: Text): Fault {
  return { rule, cycle, message, notes: [hint], signals: ['i_start', 'o_done'] };
}

/** Whether the design carries out a run between two clocks with start low. */
export function runsWithoutStart(
  done: PinHistory,
  log: WriteLog,
  from: number,
  to: number,
): Fault | undefined {
  if (from >= to) return undefined;
  let position = log.from(from);
  while (position > 0 && position < log.count && log.same(position, position - 1)) position++;
  for (let next = position + 1; next < log.count && log.clock(next) < to; next++) {
    if (log.address(next) === log.address(position)) continue;
    const first = { cycle: log.clock(position), address: log.address(position) };
    return {
      ...fault('runs-without-start', first.cycle, ramSays.idleWrites(first), ramSays.idleHint()),
      address: first.address,
      signals: ['i_start', 'o_en', 'o_we', 'o_address'],
    };
  }
  const low = done.find(Math.max(0, from - 1), to, (level) => level !== 1) ?? to;
  const cycle = done.find(low, to, (level) => level === 1);
  return cycle === undefined
    ? undefined
    : fault('runs-without-start', cycle, ramSays.idleDone({ cycle }), ramSays.idleHint());
}

/** Done that is high on both sides of start cannot be an answer to it. */
export function doneAlreadyHigh(done: PinHistory, { start: cycle, end }: PlayedRun): Fault | undefined {
  if (cycle >= end || done.at(cycle - 1) !== 1 || done.at(cycle) !== 1) return undefined;
  return fault('done-stuck', cycle, ramSays.doneAlreadyHigh({ cycle }), ramSays.doneStuckHint());
}

export function doneNotHeld(done: PinHistory, { done: rose, release, end }: PlayedRun): Fault | undefined {
  const cycle = done.find(rose, Math.min(release, end), (level) => level !== 1);
  if (cycle === undefined) return undefined;
  const message = ramSays.doneNotHeld({ cycle, rose });
  return { ...fault('done-not-held', cycle, message, ramSays.doneNotHeldHint()), decidedAt: cycle - 1 };
}

/** Why the case ended in this run, if it ended early. */
export function cutOff(observation: Observation, { start, release, last }: PlayedRun): Fault | undefined {
  const { end, cycles } = observation;
  if (!last || end === 'finished') return undefined;
  const abort = abortFault(observation);
  if (abort) return end === 'hung' ? { ...abort, rule: 'no-done', key: 'hung' } : abort;
  if (release === Infinity) {
    const cycle = cycles - 1;
    return fault('no-done', cycle, ramSays.noDone({ limit: cycles - start, cycle }), ramSays.noDoneHint());
  }
  return fault(
    'done-stuck',
    release,
    ramSays.doneStuck({ cycle: release, limit: cycles - release }),
    ramSays.doneStuckHint(),
  );
}
