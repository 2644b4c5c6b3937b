// The rules that need only what the registers read, so that they judge an engine and a board alike.
import { hex } from '@shared/coding/hex';
import { definedBits } from '@shared/labs/crc-reference';
import { CONTROL, CRC_OUT, registerNames, showValue, STATUS, type CrcCase } from '@shared/labs/crc-spi';
import { crcRuleSays as say } from '@shared/messages/crc-rules';
import type { Fault, Finding, Severity } from '@shared/report';
import type { Reading } from './accesses';
import { describeMessage } from './describe';
import type { Setup } from './setup';

export const rules: Record<string, Severity> = {
  'no-response': 'error',
  'stuck-busy': 'error',
  'wrong-crc': 'error',
  'restart-ignored': 'error',
  'miso-driven': 'warning',
  'frame-recovery': 'warning',
};

export function isWrong({ access: { expected }, address, value, unknown = 0 }: Reading): boolean {
  return expected !== undefined && (((value ^ expected) | unknown) & definedBits(address)) !== 0;
}

/** Whether MISO carried data at all: a line that floats or is stuck never shows both levels. */
export function showsBothLevels(readings: Reading[]): boolean {
  const ones = readings.some(({ value }) => value !== 0);
  return ones && readings.some(({ value, unknown = 0 }) => (value | unknown) !== 0xffff);
}

function crcFault(reading: Reading, crcModel: string): Fault {
  const { access, value, unknown, cycle } = reading;
  const expected = access.expected ?? 0;
  const values = { actual: showValue(reading), expected: hex(expected), when: describeMessage(access) };
  const where = {
    cycle,
    signals: ['miso'],
    comparison: { start: access.length, bits: 16, expected: [expected], actual: [unknown ? -1 : value] },
  };
  if (!unknown && value === access.unrestarted) {
    return {
      rule: 'restart-ignored',
      message: say.notRestarted(values),
      notes: [say.restartHint()],
      ...where,
    };
  }
  const notes = unknown ? [say.undefinedBitsHint()] : undefined;
  return { rule: 'wrong-crc', message: say.wrongCrc({ ...values, model: crcModel }), notes, ...where };
}

function faultOf(reading: Reading, { crcModel, responds }: Pick<Setup, 'crcModel' | 'responds'>): Fault {
  const { access, address, cycle, floating, polls = 1 } = reading;
  const where = { cycle, signals: ['miso'] };
  const actual = showValue(reading);
  if (!responds || floating) {
    const values = { register: registerNames[address], actual };
    const message = responds ? say.unanswered(values) : say.silent(values);
    return { rule: 'no-response', message, notes: [say.silentHint()], ...where };
  }
  if (address === CRC_OUT) return crcFault(reading, crcModel);
  if (address === CONTROL) {
    return {
      rule: 'restart-ignored',
      message: say.controlNotCleared({ actual }),
      notes: [say.controlHint()],
      ...where,
    };
  }
  const message = say.stuckBusy({ actual, polls, when: describeMessage(access) });
  return { rule: 'stuck-busy', message, notes: [say.stuckHint()], ...where };
}

/** The fault of the first wrong reading, if there is one. */
export function judgeReadings(
  testCase: CrcCase,
  readings: Reading[],
  setup: Pick<Setup, 'crcModel' | 'responds'>,
): Fault | undefined {
  const wrong = readings.find(isWrong);
  // A master that does not wait has no right to find the design free, nor to what comes after.
  const hurried =
    testCase.polling === 'eager' && wrong?.address === STATUS && setup.responds && !wrong.floating;
  return wrong && !hurried ? faultOf(wrong, setup) : undefined;
}

/** With a dead MISO nothing else can be told, and an odd frame is not to blame for what is wrong without it. */
export function followsFrom(finding: Finding, other: Finding): boolean {
  if (finding.rule === other.rule || other.severity !== 'error') return false;
  if (finding.rule === 'frame-recovery') return other.rule in rules || other.rule === 'runtime-error';
  if (finding.cause !== undefined && finding.cause === other.cause) {
    const order = Object.keys(rules);
    return order.indexOf(other.rule) < order.indexOf(finding.rule);
  }
  return other.rule === 'stuck-busy' && ['wrong-crc', 'restart-ignored'].includes(finding.rule);
}
