// The lab on real registers: no engine, no pins and no power-on, only whole writes and reads.
import { frameOf, oddityOf } from '@shared/labs/crc-reference';
import { CRC_OUT, RESTART, WRITE, type CrcCase, type RegisterAccess } from '@shared/labs/crc-spi';
import type { CheckOptions } from '@shared/check-options';
import { crcCaseSays } from '@shared/messages/crc-cases';
import { crcRuleSays } from '@shared/messages/crc-rules';
import type { CaseResult, EngineResult, Fault, Finding, Severity } from '@shared/report';
import { listGroup } from '../lab';
import { accessesOf, readsFree, type Reading } from './accesses';
import { describeCase } from './describe';
import { diagnose, withDiagnosis } from './diagnoses';
import { followsFrom, isWrong, judgeReadings, rules, showsBothLevels } from './register-rules';
import { plainSetup, wordCrc } from './setup';
import { probeCase, registerGroups } from './suite';

export interface RegisterCheckOptions extends Partial<Pick<CheckOptions, 'crcModel' | 'seed' | 'rules'>> {
  /** The user's own. Those that need the pins are left out, and the result says how many. */
  cases?: CrcCase[];
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface RegisterCheck {
  engine: EngineResult;
  cases: CaseResult[];
  findings: Finding[];
}

const MOST_POLLS = 50;

function needsPins({ steps, halfPeriod, lateData }: CrcCase): boolean {
  const whole = steps.every((step) => step.op !== 'reset' && !oddityOf(frameOf(step)));
  return !whole || halfPeriod !== undefined || lateData === true;
}

/** Plays a case after a restart, which stands in for its reset. `giveUp` ends it at the first wrong reading. */
async function takeReadings(
  registers: RegisterAccess,
  { name, steps }: CrcCase,
  crcModel: string,
  { giveUp, signal }: { giveUp: boolean; signal?: AbortSignal },
): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const access of accessesOf({ name, steps: [RESTART, ...steps] }, wordCrc(crcModel))) {
    signal?.throwIfAborted();
    if (!access.frame) continue;
    const { command, address, data } = access.frame;
    if (command === WRITE) {
      await registers.write(address, data);
      continue;
    }
    let polls = 1;
    let value = await registers.read(address);
    for (; access.kind === 'wait' && !readsFree(value) && polls < MOST_POLLS; polls++) {
      signal?.throwIfAborted();
      value = await registers.read(address);
    }
    const reading = { ...value, access, address, polls };
    readings.push(reading);
    if (giveUp && isWrong(reading)) break;
  }
  return readings;
}

/** The readings count steps from the restart that is played first, so the wrong one's own step is kept. */
function upToLastWrong(testCase: CrcCase, readings: Reading[]): CrcCase {
  const step = readings.filter(isWrong).at(-1)?.access.step ?? Infinity;
  return { ...testCase, steps: testCase.steps.slice(0, Math.max(1, step)) };
}

/** With no power-on between cases, a restart that fails makes every CRC wrong. The probe's own restart tells. */
function restartFault(probed: Reading[]): Fault | undefined {
  const results = probed.filter(({ address }) => address === CRC_OUT);
  const index = results.map(({ access }) => access.length).lastIndexOf(0);
  const [before, after] = [results[index - 1], results[index]];
  if (!isWrong(after) || after.value !== before.value || before.value === results[index - 2].value)
    return undefined;
  return {
    rule: 'restart-ignored',
    message: crcRuleSays.restartHasNoEffect(),
    notes: [crcRuleSays.restartHint()],
  };
}

/** Runs the cases that need no pins, and judges them by the lab's own rules. */
export async function checkRegisters(
  registers: RegisterAccess,
  options: RegisterCheckOptions = {},
): Promise<RegisterCheck> {
  const { seed = 1, signal, cases: own = [], rules: grades = {} } = options;
  const { crcModel } = plainSetup(options.crcModel);
  const playable = own.filter((testCase) => !needsPins(testCase));
  const groups = [listGroup('own', crcCaseSays.own(), playable), ...registerGroups(seed)].filter(
    ({ count }) => count > 0,
  );
  const total = groups.reduce((sum, { count }) => sum + count, 0);

  const probed = await takeReadings(registers, probeCase, crcModel, { giveUp: false, signal });
  const setup = { crcModel, responds: showsBothLevels(probed) };
  const diagnosis = diagnose(probed, wordCrc(crcModel));
  const brokenRestart = restartFault(probed);

  // A fault of a regraded rule must not hide another that comes later in its case.
  const giveUp = Object.keys(grades).length === 0;
  const cases: CaseResult[] = [];
  const findings = new Map<string, Finding>();
  const record = (testCase: CrcCase, readings: Reading[]): string | undefined => {
    const gradeOf = ({ rule }: Fault): Severity | 'off' => grades[rule] ?? rules[rule];
    const faults = judgeReadings({ ...testCase, polling: undefined }, readings, setup).map((seen) =>
      seen.rule === 'wrong-crc' && brokenRestart ? brokenRestart : withDiagnosis(seen, diagnosis),
    );
    const fault =
      faults.find((seen) => gradeOf(seen) === 'error') ?? faults.find((seen) => gradeOf(seen) === 'warning');
    if (!fault) return undefined;
    const severity: Severity = gradeOf(fault) === 'error' ? 'error' : 'warning';
    const smallest = upToLastWrong(testCase, readings);
    const first = {
      ...fault,
      severity,
      engine: 'board' as const,
      count: 0,
      case: testCase.name,
      stimulus: describeCase(smallest),
      smallest,
    };
    const finding = findings.get(fault.rule) ?? first;
    findings.set(fault.rule, { ...finding, count: finding.count + 1 });
    return severity === 'error' ? fault.rule : undefined;
  };
  for (const group of groups) {
    for (let index = 0; index < group.count; index++) {
      options.onProgress?.(cases.length, total);
      const testCase = group.at(index);
      const rule = record(testCase, await takeReadings(registers, testCase, crcModel, { giveUp, signal }));
      cases.push({ name: testCase.name, group: group.name, cycles: 0, rule });
    }
  }
  // The probe is not one of the cases, but a fault that only it met is a fault all the same.
  if (findings.size === 0) record(probeCase, probed);
  options.onProgress?.(total, total);

  const failedIn = (results: CaseResult[]): number => results.filter(({ rule }) => rule !== undefined).length;
  const coverage = groups.map(({ name, title, count }) => ({
    group: name,
    title,
    planned: count,
    cases: count,
    failed: failedIn(cases.filter(({ group }) => group === name)),
  }));
  const left = own.length - playable.length;
  const stopped = left > 0 ? crcCaseSays.needPins({ count: left }) : undefined;
  const all = [...findings.values()];
  return {
    engine: { name: 'board', cases: total, failed: failedIn(cases), cycles: 0, coverage, stopped },
    cases,
    findings: all.filter((finding) => !all.some((other) => followsFrom(finding, other))),
  };
}
