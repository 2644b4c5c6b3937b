import { DATA_IN, type CrcCase, type CrcStep } from '@shared/labs/crc-spi';

/** Past this many steps, single steps are not worth a simulation each until whole runs of them have gone. */
const MOST_PIECES = 16;

function* simplerSteps(step: CrcStep): Iterable<CrcStep> {
  if (step.op === 'reset' && step.during) yield { op: 'reset' };
  // 0001 is the word whose CRC is the polynomial itself, and 0000 hides most faults.
  if (step.op === 'write' && step.address === DATA_IN && step.data > 1) yield { ...step, data: 1 };
}

export function* smaller(testCase: CrcCase): Iterable<CrcCase> {
  const { steps } = testCase;
  const withSteps = (fewer: CrcStep[]): CrcCase => ({ ...testCase, steps: fewer });

  for (let length = 2; length < steps.length; length *= 2) yield withSteps(steps.slice(0, length));
  for (const option of ['halfPeriod', 'lateData', 'polling'] as const) {
    if (testCase[option] !== undefined) yield { ...testCase, [option]: undefined };
  }
  const least = Math.ceil(steps.length / MOST_PIECES);
  for (let size = steps.length >> 1; size >= least; size >>= 1) {
    for (let from = 0; from < steps.length; from += size) {
      yield withSteps([...steps.slice(0, from), ...steps.slice(from + size)]);
    }
  }
  if (steps.length > MOST_PIECES) return;
  for (const [index, step] of steps.entries()) {
    for (const simpler of simplerSteps(step))
      yield withSteps(steps.map((old, at) => (at === index ? simpler : old)));
  }
}
