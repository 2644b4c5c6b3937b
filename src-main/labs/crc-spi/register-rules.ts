// The rules that need only what the registers read, so that they judge an engine and a board alike.
import { hex } from '@shared/coding/hex';
import { definedBits } from '@shared/labs/crc-reference';
import { CONTROL, registerNames, showValue, STATUS, type CrcCase } from '@shared/labs/crc-spi';
import { crcRuleSays as say } from '@shared/messages/crc-rules';
import type { Fault, Finding, Severity } from '@shared/report';
import { UNDEFINED } from '@shared/simulation';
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

function ruleOf({ access, address, value, unknown, floating }: Reading, responds: boolean): string {
  if (!responds || floating) return 'no-response';
  if (address === STATUS) return 'stuck-busy';
  return address === CONTROL || (!unknown && value === access.unrestarted) ? 'restart-ignored' : 'wrong-crc';
}

function wordsFor(
  rule: string,
  reading: Reading,
  { crcModel, responds }: Pick<Setup, 'crcModel' | 'responds'>,
): Omit<Fault, 'rule'> {
  const { access, address, value, unknown, cycle, polls = 1 } = reading;
  const { expected = 0 } = access;
  const values = { actual: showValue(reading), expected: hex(expected), when: describeMessage(access) };
  const where = { cycle, signals: ['miso'] };
  if (rule === 'no-response') {
    const message = (responds ? say.unanswered : say.silent)({ ...values, register: registerNames[address] });
    return { message, notes: [say.silentHint()], ...where };
  }
  if (address === STATUS)
    return { message: say.stuckBusy({ ...values, polls }), notes: [say.stuckHint()], ...where };
  if (address === CONTROL)
    return { message: say.controlNotCleared(values), notes: [say.controlHint()], ...where };

  const comparison = {
    start: access.length,
    bits: 16,
    expected: [expected],
    actual: [unknown ? UNDEFINED : value],
  };
  if (rule === 'restart-ignored')
    return { message: say.notRestarted(values), notes: [say.restartHint()], comparison, ...where };
  const notes = unknown ? [say.undefinedBitsHint()] : undefined;
  return { message: say.wrongCrc({ ...values, model: crcModel }), notes, comparison, ...where };
}

/** The first fault of each rule, in the order that they showed. */
export function judgeReadings(
  testCase: CrcCase,
  readings: Reading[],
  setup: Pick<Setup, 'crcModel' | 'responds'>,
): Fault[] {
  const faults: Fault[] = [];
  for (const reading of readings.filter(isWrong)) {
    const rule = ruleOf(reading, setup.responds);
    // A master that does not wait has no right to find the design free, nor to what comes after.
    if (testCase.polling === 'eager' && rule === 'stuck-busy') break;
    if (!faults.some((fault) => fault.rule === rule))
      faults.push({ rule, ...wordsFor(rule, reading, setup) });
  }
  return faults;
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
