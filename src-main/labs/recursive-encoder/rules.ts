import { trellisOf } from '@shared/coding/convolutional';
import { labCode, type StreamCase } from '@shared/labs/recursive-encoder';
import { streamSays } from '@shared/messages/recursive-encoder';
import type { Fault, Severity, Transaction } from '@shared/report';
import { UNDEFINED, type Observation } from '@shared/simulation';
import { abortFault } from '../common-rules';
import { namesAreSwapped } from './pins';
import { RESET_CLOCKS, resetBefore, samplesOf } from './script';
import { INPUT, PARITY, RESET, socket, SYSTEMATIC, type Setup } from './socket';

export const rules: Record<string, Severity> = {
  'wrong-output': 'error',
  'reset-recovery': 'error',
  'input-in-reset': 'warning',
  'swapped-names': 'warning',
};

/** Bits shown on each side of a wrong one. */
const CONTEXT = 24;

/** The outputs due for one run: a symbol a clock from `start`, with the systematic bit highest. */
interface Due {
  start: number;
  symbols: number[];
  /** A reset of a design that had been working comes before it. */
  recovering: boolean;
}

/** `leaked` is how many of the input's bits during a reset are taken to reach the encoder after it. */
function outputsDue(testCase: StreamCase, { latency }: Setup, leaked = 0): Due[] {
  const { next, output } = trellisOf(labCode);
  let [clock, state, recovering] = [0, 0, false];
  return testCase.runs.map(({ bits }, run) => {
    const reset = resetBefore(testCase, run);
    if (reset) {
      [clock, state, recovering] = [clock + reset.clocks, 0, run > 0 || testCase.linked === true];
      for (let count = 0; count < leaked; count++) state = next[(state << 1) | reset.input];
    }
    const symbols = new Array<number>(bits.length);
    for (let index = 0; index < bits.length + latency; index++) {
      const branch = (state << 1) | (bits.charCodeAt(Math.min(index, bits.length - 1)) & 1);
      if (index < bits.length) symbols[index] = output[branch];
      state = next[branch];
    }
    const start = clock + latency;
    clock = start + bits.length;
    return { start, symbols, recovering };
  });
}

function wrongBit(due: Due, index: number, pin: number, samples: number[], { ports }: Setup): Fault {
  const bitOf = (symbol: number): number => (symbol >> (PARITY - pin)) & 1;
  const cycle = due.start + index;
  const fault = streamSays.wrongBit({
    port: ports[pin],
    actual: samples[cycle] === UNDEFINED ? streamSays.undefined() : samples[cycle],
    cycle,
    term: `${pin === PARITY ? 'c' : 'a'}[${index}]`,
    expected: bitOf(due.symbols[index]),
  });
  const start = Math.max(0, index - CONTEXT);
  const expected = due.symbols.slice(start, index + CONTEXT + 1).map(bitOf);
  const actual = expected.map((_, offset) => samples[due.start + start + offset] ?? null);
  return {
    rule: due.recovering ? 'reset-recovery' : 'wrong-output',
    message: due.recovering ? streamSays.survives({ fault }) : fault,
    cycle,
    comparison: { start, bits: 1, expected, actual },
    signals: (due.recovering ? [pin, RESET] : [pin]).map((each) => socket.pins[each].role),
  };
}

/** Nothing is asked of the outputs during a reset, or before the first bit after it has come through. */
function firstWrongBit(
  testCase: StreamCase,
  observation: Observation,
  setup: Setup,
  leaked = 0,
): Fault | undefined {
  const [systematic, parity] = [samplesOf(observation, SYSTEMATIC), samplesOf(observation, PARITY)];
  for (const due of outputsDue(testCase, setup, leaked)) {
    const { start, symbols } = due;
    for (let index = 0; index < symbols.length && start + index < observation.cycles; index++) {
      if (systematic[start + index] !== symbols[index] >> 1) {
        return wrongBit(due, index, SYSTEMATIC, systematic, setup);
      }
      if (parity[start + index] !== (symbols[index] & 1)) return wrongBit(due, index, PARITY, parity, setup);
    }
  }
  return undefined;
}

const nameWarnings = new WeakMap<Setup, Fault[]>();

function warningsFor(setup: Setup): Fault[] {
  let warnings = nameWarnings.get(setup);
  if (!warnings) {
    const [systematic, parity] = [setup.ports[SYSTEMATIC], setup.ports[PARITY]];
    const message = streamSays.swappedNames({ systematic, parity });
    const warning = { rule: 'swapped-names', message, signals: ['systematic', 'parity'] };
    nameWarnings.set(setup, (warnings = namesAreSwapped(systematic, parity) ? [warning] : []));
  }
  return warnings;
}

/** An input flip-flop with no reset is a fair design, so what it lets through is only worth a warning. */
function asLeak(fault: Fault, testCase: StreamCase, observation: Observation, setup: Setup): Fault {
  if (!testCase.runs.some(({ reset }) => reset === 'busy')) return fault;
  for (let leaked = 1; leaked <= RESET_CLOCKS; leaked++) {
    if (firstWrongBit(testCase, observation, setup, leaked)) continue;
    const message = streamSays.inputInReset({ input: setup.ports[INPUT] });
    return (
      abortFault(observation) ?? {
        ...fault,
        rule: 'input-in-reset',
        message,
        notes: [streamSays.clearInputStage()],
      }
    );
  }
  return fault;
}

export function faultIn(testCase: StreamCase, observation: Observation, setup: Setup): Fault | undefined {
  const wrong = firstWrongBit(testCase, observation, setup);
  return wrong ? asLeak(wrong, testCase, observation, setup) : abortFault(observation);
}

export function judge(testCase: StreamCase, observation: Observation, setup: Setup): Fault[] {
  const fault = faultIn(testCase, observation, setup);
  return fault ? [fault] : [...warningsFor(setup)];
}

/** Each pair of output bits, beside the pair that was due. */
export function outputPairs(testCase: StreamCase, observation: Observation, setup: Setup): Transaction[] {
  const outputs = [samplesOf(observation, SYSTEMATIC), samplesOf(observation, PARITY)];
  return outputsDue(testCase, setup).flatMap(({ start, symbols }) =>
    symbols.slice(0, Math.max(0, observation.cycles - start)).map((symbol, index): Transaction => {
      const clock = start + index;
      const label = outputs.map((samples) => (samples[clock] === UNDEFINED ? 'X' : samples[clock])).join('');
      const expected = `${symbol >> 1}${symbol & 1}`;
      return { from: clock, to: clock, kind: 'other', label, expected, wrong: label !== expected };
    }),
  );
}
