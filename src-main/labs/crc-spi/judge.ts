import { oddityOf, type Oddity } from '@shared/labs/crc-reference';
import type { CrcCase } from '@shared/labs/crc-spi';
import { crcRuleSays as say } from '@shared/messages/crc-rules';
import type { Fault } from '@shared/report';
import { FLOATING, type Observation } from '@shared/simulation';
import { abortFault } from '../common-rules';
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

function asRecovery(oddity: Oddity, { message, cycle, file, line, signals, comparison }: Fault): Fault {
  const spoiled = say.notRecovered({ frame: describeOddity(oddity), trouble: message });
  return { rule: 'frame-recovery', message: spoiled, cycle, file, line, signals, comparison };
}

export function judge(testCase: CrcCase, observation: Observation, setup: Setup): Fault[] {
  const exchange = new Exchange(testCase, observation, setup);
  const errors = [...judgeReadings(testCase, exchange.readings(), setup), abortFault(observation)];
  const faults = [...errors, setup.responds ? misoFault(exchange) : undefined].filter(
    (fault) => fault !== undefined,
  );
  if (faults.length === 0) return faults;

  // The assignment is silent on odd frames, so whatever goes wrong from the first of them on is one rule.
  const odd = exchange.slots.find(({ access, frame }) => access.kind === 'frame' && frame && oddityOf(frame));
  const oddity = odd?.frame && oddityOf(odd.frame);
  if (!oddity) return faults;
  const before = faults.filter(({ cycle = 0 }) => cycle < odd.start);
  const after = faults.find((fault) => !before.includes(fault));
  return after ? [...before, asRecovery(oddity, after)] : before;
}
