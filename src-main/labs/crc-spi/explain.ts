import { frameOf, isRestart, oddityOf, type Oddity } from '@shared/labs/crc-reference';
import { read, STATUS, type CrcCase, type CrcStep } from '@shared/labs/crc-spi';
import { crcDiagnosisSays as say } from '@shared/messages/crc-diagnoses';
import { crcRuleSays } from '@shared/messages/crc-rules';
import type { Text } from '@shared/messages/text';
import type { Fault } from '@shared/report';
import type { Failure, Play } from '../lab';
import { diagnose, withDiagnosis } from './diagnoses';
import { judge } from './judge';
import { Exchange } from './readings';
import { rules } from './register-rules';
import { sckHz, wordCrc, type Setup } from './setup';
import { scriptOf } from './spi-master';
import { oddCases, probeCase, tableCase } from './suite';

/** A change to the failing case or to the master. If the fault goes away, the change tells its cause. */
interface Experiment {
  case: CrcCase;
  setup: Setup;
  cause: string;
  note: Text;
  rule?: string;
}

const PATIENCE = 32;

const restarts = (step: CrcStep): boolean => step.op !== 'reset' && isRestart(frameOf(step));

function afterLast(testCase: CrcCase, matches: (step: CrcStep) => boolean): CrcCase | undefined {
  const last = testCase.steps.map(matches).lastIndexOf(true);
  return last < 0 ? undefined : { ...testCase, steps: testCase.steps.slice(last + 1) };
}

function* experimentsOn({ case: failing, fault }: Failure<CrcCase>, setup: Setup): Iterable<Experiment> {
  if (failing.lateData) {
    yield {
      case: { ...failing, lateData: false },
      setup,
      cause: 'spi-mode',
      note: say.samplesOnRise(),
      rule: 'wrong-crc',
    };
  }
  if (failing.halfPeriod !== undefined && failing.halfPeriod > setup.halfPeriod) {
    const note = say.needsFastSck({ khz: Math.round(sckHz(failing.halfPeriod, setup) / 1000) });
    yield { case: { ...failing, halfPeriod: undefined }, setup, cause: 'sck-too-slow', note };
  }
  const sinceReset = afterLast(failing, ({ op }) => op === 'reset');
  if (sinceReset) yield { case: sinceReset, setup, cause: 'incomplete-reset', note: say.incompleteReset() };
  if (failing.steps.some(restarts)) {
    const steps = failing.steps.flatMap((step) => (restarts(step) ? [read(STATUS), step] : [step]));
    const note = say.restartWhileBusy();
    yield { case: { ...failing, steps }, setup, cause: 'restart-while-busy', note, rule: 'restart-ignored' };
  }
  const patient = { ...setup, polls: setup.polls + PATIENCE };
  if (fault.rule === 'stuck-busy')
    yield { case: failing, setup: patient, cause: 'uneven-time', note: say.unevenTime() };
  if (fault.rule === 'wrong-crc') {
    yield {
      case: { ...failing, polling: undefined },
      setup: patient,
      cause: 'free-too-early',
      note: say.freeTooEarly(),
    };
    const sinceRestart = afterLast(failing, restarts);
    if (sinceRestart) {
      yield {
        case: sinceRestart,
        setup,
        cause: 'incomplete-restart',
        note: say.incompleteRestart(),
        rule: 'restart-ignored',
      };
    }
  }
  // These two change how the whole design is driven, so they must cure more than the one small case.
  const broad = { ...failing, steps: [...failing.steps, { op: 'reset' as const }, ...tableCase.steps] };
  for (const halfPeriod of [1.6, 2, 4].map((times) => Math.round(times * setup.halfPeriod))) {
    if (halfPeriod <= (failing.halfPeriod ?? 0)) continue;
    const note = say.needsSlowSck({ khz: Math.round(sckHz(halfPeriod, setup) / 1000) });
    yield { case: { ...broad, halfPeriod }, setup, cause: 'sck-too-fast', note };
  }
  const inverted = { ...setup, resetLow: !setup.resetLow, responds: true };
  yield {
    case: broad,
    setup: inverted,
    cause: 'reset-polarity',
    note: setup.resetLow ? say.resetIsHigh() : say.resetIsLow(),
  };
}

const isError = ({ rule }: Fault): boolean => rules[rule] !== 'warning';

async function explainError(failure: Failure<CrcCase>, play: Play, setup: Setup): Promise<Fault> {
  const experiments = [...experimentsOn(failure, setup)];
  const [probed, ...seen] = await play([
    scriptOf(probeCase, setup),
    ...experiments.map((experiment) => scriptOf(experiment.case, experiment.setup)),
  ]);
  const cure = experiments.find(
    (experiment, index) => !judge(experiment.case, seen[index], experiment.setup).some(isError),
  );
  const diagnosis = diagnose(new Exchange(probeCase, probed, setup).readings(), wordCrc(setup.crcModel));
  const diagnosed = withDiagnosis(failure.fault, diagnosis);
  // A word too late, or bits out of place, are only symptoms when the right timing cures them.
  const timingCure = cure && ['free-too-early', 'sck-too-fast', 'reset-polarity'].includes(cure.cause);
  if (!cure || (diagnosed.cause !== undefined && !timingCure)) return diagnosed;
  return { ...diagnosed, rule: cure.rule ?? diagnosed.rule, cause: cure.cause, notes: [cure.note] };
}

/** One finding stands for all odd frames, so its notes say which kinds the design does not get over. */
async function explainRecovery(fault: Fault, play: Play, setup: Setup): Promise<Fault> {
  const seen = await play(oddCases.map((oddCase) => scriptOf(oddCase, setup)));
  const failing = oddCases.filter((oddCase, index) => judge(oddCase, seen[index], setup).length > 0);
  const kinds = failing.flatMap(({ steps }) =>
    steps.flatMap((step) => (step.op === 'reset' ? [] : (oddityOf(frameOf(step)) ?? []))),
  );
  const hints: Record<Oddity, () => Text> = {
    short: say.afterShort,
    command: say.afterCommand,
    address: say.afterAddress,
  };
  return {
    ...fault,
    notes: [...[...new Set(kinds)].map((kind) => hints[kind]()), crcRuleSays.recoveryHint()],
  };
}

export async function explain(
  failure: Failure<CrcCase>,
  play: Play,
  setup: Setup,
): Promise<Failure<CrcCase>> {
  const { rule } = failure.fault;
  if (rule === 'frame-recovery')
    return { ...failure, fault: await explainRecovery(failure.fault, play, setup) };
  return rules[rule] === 'error' ? { ...failure, fault: await explainError(failure, play, setup) } : failure;
}
