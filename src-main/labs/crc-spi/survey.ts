import type { CheckOptions } from '@shared/check-options';
import { CRC_OUT, FRAME_BITS, RESTART, showValue, wordSteps, type CrcCase } from '@shared/labs/crc-spi';
import type { Wiring } from '@shared/simulation';
import type { Play, Survey } from '../lab';
import { namedActiveLow } from '../pin-matching';
import { readsFree, type Access } from './accesses';
import { Exchange, FIRST_DATA_BIT } from './readings';
import { isWrong, showsBothLevels } from './register-rules';
import { plainSetup, sckHz, type Setup } from './setup';
import { RESET } from './socket';
import { scriptOf } from './spi-master';
import { probeCase, tableCase } from './suite';
import { fallOf, frameClocks, timingOf } from './timetable';

type Trial = [CrcCase, Setup];
type Try = (trials: Trial[]) => Promise<Exchange[]>;

/** The polls allowed in turn. The last is about 18 ms of the lab's clock: past it, a design is stuck. */
const PATIENCES = [3, 32, 512];
const oneWord: CrcCase = { name: 'one-word', steps: wordSteps([0x1206]) };

function changesOnFall(exchange: Exchange): boolean {
  const { slots, timing, miso } = exchange;
  return slots
    .filter((slot) => exchange.readingOf(slot))
    .some(({ start }) => {
      for (let bit = FIRST_DATA_BIT; bit < FRAME_BITS; bit++) {
        const fall = start + fallOf(timing, bit);
        if (miso.at(fall) !== miso.at(fall - 1)) return true;
      }
      return false;
    });
}

/** For each wait, whether each of its polls read free. */
function pollsOf(exchange: Exchange): boolean[][] {
  const waits = new Map<Access, boolean[]>();
  for (const slot of exchange.slots) {
    const reading = slot.poll === undefined ? undefined : exchange.readingOf(slot);
    if (reading) waits.set(slot.access, [...(waits.get(slot.access) ?? []), readsFree(reading)]);
  }
  return [...waits.values()];
}

async function learnPolls(attempt: Try, setup: Setup): Promise<Setup> {
  let needed = 1;
  let eagerPolls = 1;
  for (const polls of PATIENCES) {
    const brief = { ...oneWord, steps: [...oneWord.steps, RESTART] };
    const trials = [oneWord, polls === PATIENCES.at(-1) ? brief : probeCase].map((trial): Trial => [
      trial,
      { ...setup, polls },
    ]);
    const waits = (await attempt(trials)).flatMap(pollsOf);
    const ended = waits.filter((wait) => wait.at(-1));
    needed = Math.max(needed, ...ended.map((wait) => wait.lastIndexOf(false) + 2));
    eagerPolls = Math.max(1, (waits[0]?.indexOf(true) ?? 0) + 1);
    if (ended.length === waits.length) break;
  }
  // Twice what was seen, since the time may depend on the data.
  return { ...setup, polls: 2 * needed, eagerPolls, pause: (2 * needed - 1) * frameClocks(timingOf(setup)) };
}

const valuesOf = (exchange: Exchange): string => exchange.readings().map(showValue).join();

/** The shortest half period at which the design answers as it does at every longer one, be that right or wrong. */
async function sweep(attempt: Try, setup: Setup): Promise<number> {
  const usual = setup.halfPeriod;
  const around = [4, 2, 1.6, 1.2, 1, 0.8, 0.6, 0.4, 0.2, 0.1].map((times) => Math.ceil(times * usual));
  const halves = [...new Set([...around, 5, 4, 3, 2, 1])].sort((a, b) => b - a);
  const steps = tableCase.steps.slice(0, 4).concat(RESTART, wordSteps([0xaaaa]));
  const trials = await attempt(halves.map((halfPeriod) => [{ name: 'sweep', steps, halfPeriod }, setup]));
  const answers = trials.map(valuesOf);
  const right = trials.find(
    (trial) => trial.observation.end === 'finished' && !trial.readings().some(isWrong),
  );
  // A design that is never right is held to the answer that most slow trials agree on.
  const slow = answers.slice(0, halves.indexOf(usual) + 1);
  const votes = (answer: string): number => slow.filter((other) => other === answer).length;
  const commonest = slow.reduce((best, answer) =>
    votes(answer) > votes(best) && !/x|z/.test(answer) ? answer : best,
  );
  const yardstick = right ? valuesOf(right) : commonest;
  let fastest = answers.indexOf(yardstick);
  while (answers[fastest + 1] === yardstick) fastest++;
  return halves[fastest];
}

/** Clocks from the last bit of a write to the last address bit of the first read that finds its CRC. */
async function timeWord(attempt: Try, setup: Setup, halfPeriod: number): Promise<Record<string, number>> {
  const hurried: CrcCase = { ...oneWord, polling: 'none', halfPeriod };
  const crcAfter = async (pauses: number[]): Promise<(number | undefined)[]> =>
    (await attempt(pauses.map((pause) => [hurried, { ...setup, pause }]))).map(
      (exchange) => exchange.readings().find(({ address }) => address === CRC_OUT)?.value,
    );
  const timing = timingOf(setup, hurried);
  const least = frameClocks(timing) - fallOf(timing, FRAME_BITS - 1) + fallOf(timing, FIRST_DATA_BIT - 1);

  let [tooSoon, enough] = [0, setup.polls * frameClocks(timingOf(setup))];
  const [atOnce, settled] = await crcAfter([tooSoon, enough]);
  if (atOnce === settled) return { clocksPerWordAtMost: least };
  while (enough - tooSoon > 1) {
    const pauses = [
      ...new Set([1, 2, 3, 4, 5, 6, 7].map((part) => tooSoon + Math.ceil(((enough - tooSoon) * part) / 8))),
    ];
    const late = (await crcAfter(pauses)).map((value) => value === settled).lastIndexOf(false);
    [tooSoon, enough] = [pauses[late] ?? tooSoon, pauses[late + 1] ?? enough];
  }
  return { clocksPerWord: least + enough };
}

export async function survey(
  [wiring]: Wiring[],
  playOn: (wiring: Wiring) => Play,
  options: CheckOptions,
): Promise<Survey<Setup>> {
  const play = playOn(wiring);
  const attempt: Try = async (trials) => {
    const seen = await play(trials.map((trial) => scriptOf(...trial)));
    return trials.map(([testCase, setup], index) => new Exchange(testCase, seen[index], setup));
  };

  let setup = plainSetup(options.crcModel, options.clockPs);
  setup.resetLow = options.resetActive ? options.resetActive === 'low' : namedActiveLow(wiring.pins[RESET]);
  // With SCK this slow, a change of MISO right at the falling edge cannot be a late answer to the rising one.
  const slowCase = { ...probeCase, steps: probeCase.steps.slice(-3), halfPeriod: 8 * setup.halfPeriod };
  const [usual, slow] = await attempt([
    [probeCase, setup],
    [slowCase, setup],
  ]);
  setup.changesOnFall = changesOnFall(slow);
  setup.responds = showsBothLevels([...usual.readings(), ...slow.readings()]);
  const figures = { crcModel: setup.crcModel };
  if (usual.observation.end !== 'finished') return { wiring, setup: { ...setup, responds: true }, figures };
  // A design that is still busy may have had nothing but zeros to say.
  const allZeros = usual.readings().every(({ value, unknown }) => value === 0 && !unknown);
  if (!setup.responds && !allZeros) return { wiring, setup, figures };

  setup = await learnPolls(attempt, setup);
  setup.responds ||= setup.polls > 2;
  if (!setup.responds) return { wiring, setup, figures };
  const fastest = await sweep(attempt, setup);
  const speed = { fastestSckHz: sckHz(fastest, setup), ...(await timeWord(attempt, setup, fastest)) };
  return { wiring, setup, figures: { ...figures, ...speed } };
}
