import type { CheckOptions } from '@shared/check-options';
import { recursiveSays } from '@shared/messages/recursive-encoder';
import { inputError } from '@shared/problem';
import { UNDEFINED, type Observation, type Script, type Wiring } from '@shared/simulation';
import type { Play, Survey } from '../lab';
import { caseOf } from './cases';
import { inputsAsNamed } from './pins';
import { findMatch, probeBits, probeInput, probeParity, stuckValue, type Match } from './probe';
import { RESET_CLOCKS, samplesOf, script } from './script';
import { INPUT, MOST_LATENCY, PARITY, RESET, socket, SYSTEMATIC, type Setup, type Timing } from './socket';

/** Each costs a compilation. */
const MOST_HARNESSES = 24;
const RUN_CLOCKS = RESET_CLOCKS + probeBits.length + MOST_LATENCY;

/** What each sign of a right wiring is worth. Any of the first two outweighs all the others together. */
const POINTS = { exact: 16, inverted: 8, near: 8, working: 4, undefined: 2, repeats: 1 };
const PERFECT = 2 * POINTS.exact + POINTS.working + POINTS.repeats;

interface Trial extends Timing {
  wiring: Wiring;
  score: number;
  /** Whether the parity bits were recognised, which no wrong wiring brings about by chance. */
  encodes: boolean;
}

/** Wirings that only swap the two inputs or the two outputs are all tried on one compiled harness. */
function byHarness(wirings: Wiring[]): Wiring[][] {
  const groups = new Map<string, Wiring[]>();
  for (const wiring of wirings) {
    const { clock, pins, high } = wiring;
    const key = JSON.stringify([
      clock,
      high,
      pins.slice(0, SYSTEMATIC).sort(),
      pins.slice(SYSTEMATIC).sort(),
    ]);
    groups.set(key, [...(groups.get(key) ?? []), wiring]);
  }
  return [...groups.values()];
}

/** The probe twice, with a reset between. `place` is where a pin of the wiring on trial sits in the harness. */
function probeScript(resetLevel: number, place: (pin: number) => number): Script {
  const { steps } = script(caseOf('probe', probeBits, probeBits), { resetLevel, latency: MOST_LATENCY });
  return { steps: steps.map((step) => (step.op === 'drive' ? { ...step, pin: place(step.pin) } : step)) };
}

/** A design held in reset, or with no clock, gives a constant or a bare copy of its input. One with wrong taps does not. */
function signsOfLife(parity: number[]): number {
  if (parity.slice(MOST_LATENCY).includes(UNDEFINED)) return POINTS.undefined;
  return stuckValue(parity) === undefined && !findMatch(parity, probeInput) ? POINTS.working : 0;
}

function assess(
  observation: Observation,
  place: (pin: number) => number,
): Omit<Trial, 'wiring' | 'resetLevel'> {
  const [systematic, parity] = [SYSTEMATIC, PARITY].map((pin) => samplesOf(observation, place(pin)));
  const run = (samples: number[], index: number): number[] =>
    samples.slice(index * RUN_CLOCKS + RESET_CLOCKS, (index + 1) * RUN_CLOCKS);
  const worth = (match?: Match): number => (match ? POINTS[match.kind] : 0);
  const a = findMatch(run(systematic, 0), probeInput);
  const c = findMatch(run(parity, 0), probeParity);
  const repeats = findMatch(run(parity, 1), probeParity)?.kind === 'exact';
  return {
    score: worth(a) + worth(c) + signsOfLife(run(parity, 0)) + (repeats ? POINTS.repeats : 0),
    encodes: c !== undefined,
    latency: (worth(c) > worth(a) ? c : a)?.latency ?? 1,
  };
}

async function tryHarness(group: Wiring[], play: Play, resetLevels: number[]): Promise<Trial[]> {
  const trials = group.flatMap((wiring) => {
    const place = (pin: number): number => group[0].pins.indexOf(wiring.pins[pin]);
    return resetLevels.map((resetLevel) => ({ wiring, resetLevel, place }));
  });
  const observations = await play(trials.map(({ resetLevel, place }) => probeScript(resetLevel, place)));
  return trials.map(({ wiring, resetLevel, place }, index) => ({
    wiring,
    resetLevel,
    ...assess(observations[index], place),
  }));
}

/** Finds the pins, the latency and the reset's polarity. Of equal trials the earlier stands, as its names fit best. */
export async function survey(
  wirings: Wiring[],
  playOn: (wiring: Wiring) => Play,
  options: CheckOptions,
): Promise<Survey<Setup>> {
  if (options.latency !== undefined && options.latency > MOST_LATENCY) {
    throw inputError(recursiveSays.badLatency({ latency: options.latency, most: MOST_LATENCY }));
  }
  // Both are tried whatever the user has set, or a wrong setting would lead to wrong pins as well.
  const resetLevels = options.resetActive === 'low' ? [0, 1] : [1, 0];
  let best: Trial = { wiring: wirings[0], resetLevel: resetLevels[0], latency: 1, score: 0, encodes: false };
  let compiled = 0;
  for (const group of byHarness(wirings)) {
    // One right output from a design that is running leaves no doubt about the clock.
    if (best.score >= POINTS.exact + POINTS.working && group[0].clock !== best.wiring.clock) continue;
    for (const trial of await tryHarness(group, playOn(group[0]), resetLevels)) {
      // A broken design can look a little better with its inputs crossed, which is no reason to doubt their names.
      const credible = trial.encodes || inputsAsNamed(trial.wiring) >= inputsAsNamed(wirings[0]);
      if (credible && trial.score > best.score) best = trial;
    }
    if (best.score === PERFECT || ++compiled === MOST_HARNESSES) break;
  }

  const { wiring } = best;
  const resetLevel = options.resetActive ? resetLevels[0] : best.resetLevel;
  const latency = options.latency ?? best.latency;
  const inputsOf = ({ clock, pins }: Wiring): string[] => [clock, pins[RESET], pins[INPUT]];
  const used = [wiring.clock, ...wiring.pins];
  const spareInputs = [...new Set(wirings.flatMap(inputsOf))].filter((port) => !used.includes(port));
  const roles = ['clock', ...socket.pins.map(({ role }) => role)];
  return {
    wiring,
    setup: { latency, resetLevel, ports: wiring.pins, spareInputs },
    figures: {
      latency,
      resetActive: resetLevel === 1 ? 'high' : 'low',
      pins: roles.map((role, index) => `${role}=${used[index]}`).join(' '),
      ...(wiring.high && { heldHigh: wiring.high.join(', ') }),
    },
  };
}
