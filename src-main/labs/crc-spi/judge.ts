import { frameOf, oddityOf } from '@shared/labs/crc-reference';
import type { CrcCase } from '@shared/labs/crc-spi';
import { crcRuleSays as say } from '@shared/messages/crc-rules';
import type { Fault } from '@shared/report';
import { FLOATING, type Observation } from '@shared/simulation';
import { abortFault } from '../common-rules';
import { hasOddFrame } from './accesses';
import { describeOddity } from './describe';
import { Exchange } from './readings';
import { judgeReadings } from './register-rules';
import type { Setup } from './setup';
import { RESET_CLOCKS } from './timetable';

/** Time for `nss` to pass a two-stage synchronizer and an output register. */
const RELEASE_CLOCKS = 3;

const isDriven = (level: number): boolean => level !== FLOATING;

function misoFault({ slots, miso, observation }: Exchange): Fault | undefined {
  for (const { access, frame, release, end } of slots) {
    const afterReset = access.kind === 'reset';
    const from = release + (afterReset ? RESET_CLOCKS + RELEASE_CLOCKS : frame ? RELEASE_CLOCKS : 0);
    const cycle = miso.find(from, Math.min(end, observation.cycles), isDriven);
    if (cycle === undefined) continue;
    const message = afterReset
      ? say.drivenAfterReset({ cycle })
      : say.driven({ cycle, clocks: cycle - release });
    return { rule: 'miso-driven', message, notes: [say.drivenHint()], cycle, signals: ['nss', 'miso'] };
  }
  return undefined;
}

function asRecovery({ steps }: CrcCase, fault: Fault): Fault {
  const [oddity] = steps.flatMap((step) => (step.op === 'reset' ? [] : (oddityOf(frameOf(step)) ?? [])));
  const { cycle, file, line, signals, comparison } = fault;
  const message = say.notRecovered({ frame: describeOddity(oddity), trouble: fault.message });
  return { rule: 'frame-recovery', message, cycle, file, line, signals, comparison };
}

export function judge(testCase: CrcCase, observation: Observation, setup: Setup): Fault[] {
  const exchange = new Exchange(testCase, observation, setup);
  const error = judgeReadings(testCase, exchange.readings(), setup) ?? abortFault(observation);
  // A design that drives MISO after every frame has that fault of its own, not a failure to recover.
  if (hasOddFrame(testCase)) {
    const trouble = error ?? (setup.releases ? misoFault(exchange) : undefined);
    return trouble ? [asRecovery(testCase, trouble)] : [];
  }
  return [error, setup.responds ? misoFault(exchange) : undefined].filter((fault) => fault !== undefined);
}

export function releasesMiso(exchange: Exchange): boolean {
  return misoFault(exchange) === undefined;
}
