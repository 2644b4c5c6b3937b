// Shrinking, chaining and describing a case, whatever its runs compute.
import type { RamCase, RamRun } from '@shared/labs/ram-case';
import { ramSays } from '@shared/messages/ram-design';
import { joinTexts, type Text } from '@shared/messages/text';
import type { Assignment } from './assignment';
import type { ChainedCase } from './stimulus';

function* fewerRuns(runs: RamRun[]): Iterable<RamRun[]> {
  if (runs.length === 1) return;
  for (let size = runs.length >> 1; size >= 1; size >>= 1) {
    for (let from = 0; from < runs.length; from += size)
      yield [...runs.slice(0, from), ...runs.slice(from + size)];
  }
}

function* simplerRun(run: RamRun, junk: number, assignment: Assignment): Iterable<RamRun> {
  if (run.resetBefore) yield { ...run, resetBefore: undefined };
  for (const field of ['resetAt', 'hold', 'idleBefore', 'idleAfter'] as const) {
    const clocks = run[field];
    if (!clocks) continue;
    yield { ...run, [field]: undefined };
    if (clocks > 1 && field !== 'resetAt') yield { ...run, [field]: clocks >> 1 };
  }
  for (const ram of assignment.smaller(run.ram, junk)) yield { ...run, ram };
}

export function* smaller(testCase: RamCase, assignment: Assignment): Iterable<RamCase> {
  const { runs, junk = 0 } = testCase;
  for (const fewer of fewerRuns(runs)) yield { ...testCase, runs: fewer };
  if (junk) yield { ...testCase, junk: undefined };
  for (const [index, run] of runs.entries()) {
    for (const simpler of simplerRun(run, junk, assignment)) {
      yield { ...testCase, runs: runs.map((other, at) => (at === index ? simpler : other)) };
    }
  }
}

export const chain = {
  link({ runs: [first, ...rest], ...next }: RamCase, reset: boolean): ChainedCase {
    return { ...next, continues: true, runs: [reset ? { ...first, resetBefore: true } : first, ...rest] };
  },
  join(links: RamCase[]): RamCase {
    return { name: links[links.length - 1].name, runs: links.flatMap(({ runs }) => runs) };
  },
};

const RUNS_DESCRIBED = 4;

export function describe({ runs, junk = 0 }: RamCase, assignment: Assignment): Text {
  const parts = runs.slice(0, RUNS_DESCRIBED).map((run, index) => {
    const details = [
      assignment.describe(run.ram, junk),
      run.resetBefore && index > 0 && ramSays.afterReset(),
      run.idleBefore && ramSays.idleBefore({ clocks: run.idleBefore }),
      run.resetAt && ramSays.cutShort({ clocks: run.resetAt }),
      run.hold && ramSays.held({ clocks: run.hold }),
      run.idleAfter && ramSays.idleAfter({ clocks: run.idleAfter }),
    ];
    const text = joinTexts(
      details.filter((detail) => typeof detail === 'object'),
      ', ',
    );
    return index === 0 ? text : ramSays.nextRun({ run: text });
  });
  if (runs.length > RUNS_DESCRIBED) parts.push(ramSays.moreRuns({ count: runs.length - RUNS_DESCRIBED }));
  if (junk) parts.push(ramSays.onJunk());
  return joinTexts(parts, '; ');
}
