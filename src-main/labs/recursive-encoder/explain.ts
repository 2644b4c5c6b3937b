import type { StreamCase } from '@shared/labs/recursive-encoder';
import { streamSays } from '@shared/messages/recursive-encoder';
import type { Failure, Play } from '../lab';
import { diagnoseOutput } from './diagnose-output';
import { diagnoseReset, inputsKept, needsLongReset } from './diagnose-reset';
import { faultIn } from './rules';
import { script } from './script';
import type { Setup } from './socket';

/** The stretches of a case from one reset to the next, each as a case of its own. */
function stretches({ name, runs }: StreamCase): StreamCase[] {
  const cases: StreamCase[] = [];
  for (const run of runs) {
    if (run.noReset && cases.length > 0) cases[cases.length - 1].runs.push(run);
    else cases.push({ name, runs: [run] });
  }
  return cases;
}

/** A reset is to blame only if what follows it passes from power-on. */
async function failureWithoutReset(
  testCase: StreamCase,
  play: Play,
  setup: Setup,
): Promise<Failure<StreamCase> | undefined> {
  const cases = stretches(testCase);
  const observations = await play(cases.map((each) => script(each, setup)));
  for (const [index, each] of cases.entries()) {
    const fault = faultIn(each, observations[index], setup);
    if (fault) return { case: each, fault };
  }
  return undefined;
}

export async function explain(
  failure: Failure<StreamCase>,
  play: Play,
  setup: Setup,
): Promise<Failure<StreamCase>> {
  const { case: testCase, fault } = failure;
  if (fault.rule === 'reset-recovery') {
    const alone = await failureWithoutReset(testCase, play, setup);
    if (alone) return explain(alone, play, setup);
    return { case: testCase, fault: { ...fault, ...(await diagnoseReset(play, setup)) } };
  }
  if (fault.rule !== 'wrong-output') return failure;
  if (await needsLongReset(play, setup)) {
    const message = streamSays.survives({ fault: fault.message });
    return { case: testCase, fault: { ...fault, rule: 'reset-recovery', message, ...inputsKept } };
  }
  const bits = stretches(testCase)[0].runs.map((run) => run.bits + run.bits.slice(-1).repeat(setup.latency));
  return { case: testCase, fault: { ...fault, ...(await diagnoseOutput(bits.join(''), play, setup)) } };
}
