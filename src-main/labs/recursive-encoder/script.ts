import type { StreamCase, StreamRun } from '@shared/labs/recursive-encoder';
import { UNDEFINED, type Observation, type Script, type Step } from '@shared/simulation';
import { INPUT, RESET, type Timing } from './socket';

export const RESET_CLOCKS = 2;

// Steps are shared between scripts: the deep suite has tens of millions.
const drives = (pin: number): Step[] => [0, 1].map((value) => ({ op: 'drive', pin, value }));
const [driveReset, driveInput] = [drives(RESET), drives(INPUT)];
const shortWaits = Array.from({ length: 32 }, (_, clocks): Step => ({ op: 'wait', clocks }));
const wait = (clocks: number): Step => shortWaits[clocks] ?? { op: 'wait', clocks };

/** The input is 0 meanwhile, since a design may sample it in a flip-flop that has no reset. */
export function resetSteps({ resetLevel }: Timing, clocks = RESET_CLOCKS, input = 0): Step[] {
  return [driveInput[input], driveReset[resetLevel], wait(clocks), driveReset[1 - resetLevel]];
}

/** Appends the steps that feed these bits, and then hold the last for `extra` clocks. */
export function feed(steps: Step[], bits: string, extra: number): Step[] {
  for (let start = 0, end = 1; end <= bits.length; end++) {
    if (end < bits.length && bits[end] === bits[start]) continue;
    steps.push(driveInput[bits.charCodeAt(start) & 1], wait(end - start + (end === bits.length ? extra : 0)));
    start = end;
  }
  return steps;
}

export interface Reset {
  clocks: number;
  input: number;
}

const resets: Record<NonNullable<StreamRun['reset']> | 'usual', Reset> = {
  usual: { clocks: RESET_CLOCKS, input: 0 },
  short: { clocks: 1, input: 0 },
  busy: { clocks: RESET_CLOCKS, input: 1 },
};

/** Power-on always gets the usual one. */
export function resetBefore({ runs, linked }: StreamCase, run: number): Reset | undefined {
  if (run === 0 && !linked) return resets.usual;
  return runs[run].noReset ? undefined : resets[runs[run].reset ?? 'usual'];
}

/** The last bit of a run is held until its outputs are out, so a reset that follows still finds the pipeline full. */
export function script(testCase: StreamCase, timing: Timing): Script {
  const steps: Step[] = [];
  testCase.runs.forEach(({ bits }, run) => {
    const reset = resetBefore(testCase, run);
    if (reset) steps.push(...resetSteps(timing, reset.clocks, reset.input));
    feed(steps, bits, timing.latency);
  });
  return { steps, continues: testCase.linked };
}

/** An output at each clock that was played: 0, 1 or UNDEFINED. */
export function samplesOf({ changes, cycles }: Observation, pin: number): number[] {
  const samples = new Array<number>(cycles);
  let [clock, value] = [0, UNDEFINED];
  for (let index = 0; index < changes.length; index += 3) {
    if (changes[index + 1] !== pin) continue;
    for (const until = Math.min(changes[index], cycles); clock < until; clock++) samples[clock] = value;
    value = Math.max(changes[index + 2], UNDEFINED);
  }
  for (; clock < cycles; clock++) samples[clock] = value;
  return samples;
}
