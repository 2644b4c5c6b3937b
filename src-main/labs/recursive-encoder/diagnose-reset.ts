// Which register a reset leaves alone, told from the pins: fill one history while the other is empty, then reset.
import { writeBits } from '@shared/coding/bits';
import { codeOfTaps, LAB_TAPS, parityOf } from '@shared/labs/recursive-encoder';
import { streamSays as say } from '@shared/messages/recursive-encoder';
import type { Observation, Script } from '@shared/simulation';
import type { Play } from '../lab';
import type { Diagnosis } from './diagnose-output';
import { feed, RESET_CLOCKS, resetSteps, samplesOf } from './script';
import { MOST_LATENCY, PARITY, SYSTEMATIC, type Setup } from './socket';

const QUIET = '0'.repeat(48);
/** Enough for any register that only shifts the input to empty by itself. */
const LONG_RESET = 32;
const PHASES = 15;

const impulse = `1${QUIET}`;

/** The input that gives an impulse as its parity. It is what the encoder gives with its two sets of taps exchanged. */
const silentInput = writeBits(
  parityOf([...impulse].map(Number), codeOfTaps({ a: `1${LAB_TAPS.c}`, c: LAB_TAPS.a.slice(1) })),
);

/** Whether zeros fed at the end of a script gave anything but zeros. */
function isNoisy(observation: Observation): boolean {
  return [SYSTEMATIC, PARITY].some((pin) =>
    samplesOf(observation, pin)
      .slice(-QUIET.length)
      .some((bit) => bit !== 0),
  );
}

export const inputsKept: Diagnosis = { cause: 'input-history-kept', notes: [say.inputsKept()] };

async function whatSurvives(play: Play, setup: Setup, clocks: number): Promise<Diagnosis | undefined> {
  const survives = async (bits: string): Promise<boolean> => {
    // The 0 that is fed as the reset begins must be the stream's own next bit, or it would stir the other history.
    const cuts = Array.from({ length: PHASES }, (_, phase) => 2 * MOST_LATENCY + phase).filter(
      (cut) => bits[cut] === '0',
    );
    const scripts = cuts.map((cut): Script => {
      const before = feed(resetSteps(setup), bits.slice(0, cut), 0);
      return { steps: feed([...before, ...resetSteps(setup, clocks)], QUIET, setup.latency) };
    });
    return (await play(scripts)).some(isNoisy);
  };
  const [inputs, parity] = [await survives(silentInput), await survives(impulse)];
  if (inputs && parity) return { cause: 'state-kept', notes: [say.stateKept()] };
  if (parity) return { cause: 'parity-history-kept', notes: [say.parityKept()] };
  return inputs ? inputsKept : undefined;
}

export async function diagnoseReset(play: Play, setup: Setup): Promise<Diagnosis> {
  const usual = await whatSurvives(play, setup, RESET_CLOCKS);
  if (usual) return usual;
  const short = await whatSurvives(play, setup, 1);
  return short ? { cause: 'slow-reset', notes: [say.slowReset(), ...(short.notes ?? [])] } : {};
}

/** Whether what a design holds at power-on goes away only if the reset is long: then the reset did not clear it. */
export async function needsLongReset(play: Play, setup: Setup): Promise<boolean> {
  const [usual, long] = await play(
    [resetSteps(setup), resetSteps(setup, LONG_RESET)].map((steps) => ({
      steps: feed(steps, QUIET, setup.latency),
    })),
  );
  return isNoisy(usual) && !isNoisy(long);
}
