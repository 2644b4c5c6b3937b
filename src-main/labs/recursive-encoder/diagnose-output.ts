// Why an output is wrong. A cause is named only when it accounts for every bit of the experiments.
import { parseBits } from '@shared/coding/bits';
import { streamSays as say } from '@shared/messages/recursive-encoder';
import type { Fault } from '@shared/report';
import { UNDEFINED } from '@shared/simulation';
import type { Play } from '../lab';
import { caseOf } from './cases';
import { findMatch, probeBits, probeInput, probeParity, stuckValue, type Match } from './probe';
import { faultIn } from './rules';
import { RESET_CLOCKS, samplesOf, script } from './script';
import { MOST_LATENCY, PARITY, RESET, SYSTEMATIC, type Setup } from './socket';
import { describeTaps, solveTaps, tapsExplain } from './taps';

export type Diagnosis = Pick<Fault, 'cause' | 'notes'>;

/** The two outputs from the clock of the first input bit. */
interface Response {
  a: number[];
  c: number[];
}

type Evidence = Record<'probe' | 'zeros' | 'impulse' | 'failing', Response> & { failingBits: string };

const QUIET = '0'.repeat(128);

async function gather(failingBits: string, play: Play, setup: Setup): Promise<Evidence> {
  const timing = { ...setup, latency: MOST_LATENCY };
  const streams = [probeBits, QUIET, `1${QUIET}`, failingBits];
  const observations = await play(streams.map((bits) => script(caseOf('', bits), timing)));
  const [probe, zeros, impulse, failing] = observations.map((observation) => ({
    a: samplesOf(observation, SYSTEMATIC).slice(RESET_CLOCKS),
    c: samplesOf(observation, PARITY).slice(RESET_CLOCKS),
  }));
  return { probe, zeros, impulse, failing, failingBits };
}

/** Faults of the way the design is driven: a setting of the user's, or a slow start. */
async function byRetrying(bits: string, play: Play, setup: Setup): Promise<Diagnosis | undefined> {
  const level = 1 - setup.resetLevel;
  const leads = [0, 1, 2, 3, 4];
  const trials = [
    { stream: `1${probeBits}`, setup: { ...setup, resetLevel: level } },
    { stream: bits, setup: { ...setup, resetLevel: level } },
    ...leads.map((count) => ({ stream: `${'0'.repeat(count)}1${probeBits}`, setup })),
    { stream: `0000${bits}`, setup },
  ].map(({ stream, setup }) => ({ testCase: caseOf('', stream), setup }));
  const observations = await play(trials.map(({ testCase, setup }) => script(testCase, setup)));
  const [probeFlipped, bitsFlipped, ...delayed] = trials.map(
    ({ testCase, setup }, index) => !faultIn(testCase, observations[index], setup),
  );
  if (probeFlipped && bitsFlipped) {
    return {
      cause: 'wrong-reset-polarity',
      notes: [say.otherPolarity({ reset: setup.ports[RESET], level })],
    };
  }
  const count = delayed.indexOf(true);
  const slow = count > 0 && count < leads.length && !delayed.includes(false, count);
  return slow ? { cause: 'late-start', notes: [say.lateStart({ count })] } : undefined;
}

function byLevels({ probe, zeros, failing }: Evidence, { ports, latency }: Setup): Diagnosis | undefined {
  for (const [output, pin, expected] of [
    ['a', SYSTEMATIC, probeInput],
    ['c', PARITY, probeParity],
  ] as const) {
    const port = ports[pin];
    if ([probe, failing].some((response) => response[output].includes(UNDEFINED, latency))) {
      return { cause: 'undefined-output', notes: [say.undefinedOutput({ port })] };
    }
    const value = stuckValue(probe[output]);
    if (value !== undefined) return { cause: 'stuck-output', notes: [say.stuck({ port, value })] };
    if (findMatch(probe[output], expected)?.kind === 'inverted') {
      return { cause: 'inverted-output', notes: [say.inverted({ port })] };
    }
    if (zeros[output].slice(latency, latency + 32).includes(1)) {
      return { cause: 'nonzero-start', notes: [say.nonzeroStart({ port })] };
    }
  }
  return undefined;
}

function exactly(samples: number[], expected: Uint8Array): Match | undefined {
  const match = findMatch(samples, expected);
  return match?.kind === 'exact' ? match : undefined;
}

function byPlacement({ probe }: Evidence, { ports, latency }: Setup): Diagnosis | undefined {
  const names = { systematic: ports[SYSTEMATIC], parity: ports[PARITY] };
  if (exactly(probe.c, probeInput) && exactly(probe.a, probeParity)) {
    return { cause: 'swapped-outputs', notes: [say.swapped(names)] };
  }
  const [a, c] = [exactly(probe.a, probeInput), exactly(probe.c, probeParity)];
  if (a && c && a.latency !== c.latency) {
    return { cause: 'misaligned', notes: [say.misaligned({ ...names, early: a.latency, late: c.latency })] };
  }
  if (a && c && a.latency !== latency) {
    return { cause: 'wrong-latency', notes: [say.otherLatency({ found: a.latency, given: latency })] };
  }
  return undefined;
}

function byTaps({ probe, impulse, failing, failingBits }: Evidence, { ports, latency }: Setup): Diagnosis {
  // A parity bit that comes before its time is solved for where it does come.
  const first = impulse.c.indexOf(1);
  const late = first < 0 ? latency : Math.min(first, latency);
  const taps = solveTaps(impulse.c.slice(late));
  const explains = (input: Uint8Array, { c }: Response): boolean =>
    taps !== undefined && tapsExplain(taps, input, c.slice(late, late + input.length));
  if (!taps || !explains(probeInput, probe) || !explains(parseBits(failingBits), failing)) {
    return { cause: 'not-linear', notes: [say.notLinear()] };
  }
  const notes = describeTaps(taps);
  if (notes.length === 0) return {};
  if (late !== latency) {
    notes.push(
      say.misaligned({ systematic: ports[SYSTEMATIC], parity: ports[PARITY], early: latency, late }),
    );
  }
  return { cause: 'wrong-taps', notes };
}

/** For bits that fail from a clean start. */
export async function diagnoseOutput(bits: string, play: Play, setup: Setup): Promise<Diagnosis> {
  const evidence = await gather(bits, play, setup);
  const { cause, notes = [] } =
    (await byRetrying(bits, play, setup)) ??
    byPlacement(evidence, setup) ??
    byLevels(evidence, setup) ??
    byTaps(evidence, setup);
  const ports = setup.spareInputs.join(', ');
  return { cause, notes: ports === '' ? notes : [...notes, say.spareInputs({ ports })] };
}
