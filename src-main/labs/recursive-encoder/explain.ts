import type { StreamCase } from '@shared/labs/recursive-encoder';
import { streamSays } from '@shared/messages/recursive-encoder';
import type { Failure, Play } from '../lab';
import { caseOf } from './cases';
import { diagnoseOutput } from './diagnose-output';
import { diagnoseReset, inputsKept, needsLongReset } from './diagnose-reset';
import { faultIn } from './rules';
import { RESET_CLOCKS, script } from './script';
import { sameEnding } from './shrink';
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

async function firstFailure(
  cases: StreamCase[],
  play: Play,
  setup: Setup,
): Promise<Failure<StreamCase> | undefined> {
  const observations = await play(cases.map((each) => script(each, setup)));
  for (const [index, each] of cases.entries()) {
    const fault = faultIn(each, observations[index], setup);
    if (fault) return { case: each, fault };
  }
  return undefined;
}

/** Enough to fill both registers and any pipeline, twice over. */
const ENDING = 64;

/** A fault that shows late in a stream is usually one of a state, which a far shorter stream reaches too. */
async function shortcut(
  failure: Failure<StreamCase>,
  play: Play,
  setup: Setup,
): Promise<Failure<StreamCase>> {
  const {
    case: { name, runs },
    fault: { cycle = 0 },
  } = failure;
  if (runs.length > 1 || runs[0].bits.length <= ENDING) return failure;
  const upToFault = runs[0].bits.slice(0, cycle - RESET_CLOCKS + 1);
  const cases = [sameEnding(upToFault, ENDING), upToFault].map((bits) => caseOf(name, bits));
  return (await firstFailure(cases, play, setup)) ?? failure;
}

export async function explain(
  failure: Failure<StreamCase>,
  play: Play,
  setup: Setup,
): Promise<Failure<StreamCase>> {
  const { case: testCase, fault } = failure;
  if (fault.rule === 'reset-recovery') {
    // A reset is to blame only if what follows it passes from power-on.
    const alone = await firstFailure(stretches(testCase), play, setup);
    if (alone) return explain(alone, play, setup);
    return { case: testCase, fault: { ...fault, ...(await diagnoseReset(play, setup)) } };
  }
  if (fault.rule !== 'wrong-output') return failure;
  if (await needsLongReset(play, setup)) {
    const message = streamSays.survives({ fault: fault.message });
    return { case: testCase, fault: { ...fault, rule: 'reset-recovery', message, ...inputsKept } };
  }
  const short = await shortcut(failure, play, setup);
  const bits = stretches(short.case)[0].runs.map(
    (run) => run.bits + run.bits.slice(-1).repeat(setup.latency),
  );
  return { ...short, fault: { ...short.fault, ...(await diagnoseOutput(bits.join(''), play, setup)) } };
}
