import { describe, expect, it, onTestFinished } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { RESTART, wordSteps } from '@shared/labs/crc-spi';
import { Random } from '@shared/random';
import { timeOfClock, valueAt } from '@shared/recording';
import { lab } from '../labs/crc-spi';
import { plainSetup } from '../labs/crc-spi/setup';
import { MOSI, NSS, RESET, SCK } from '../labs/crc-spi/socket';
import { oddCases, tableCase } from '../labs/crc-spi/suite';
import { makeScratch, removeScratch } from '../system/scratch';
import { playerFor, prepareRig } from './engines';
import { playAll } from './station';
import { subjectOf } from './subject';

const { signal } = new AbortController();
const setup = plainSetup();

async function playersOf(builtin, crcModel) {
  const folder = makeScratch();
  onTestFinished(() => removeScratch(folder));
  const subject = await subjectOf(checkRequest({ builtin }, { crcModel }), signal);
  const on = async (engine) =>
    playerFor(await prepareRig(subject, engine, subject.wirings[0], folder, signal));
  return [await on('model'), await on('ghdl')];
}

/** Good frames at any speed, with a glitch on some pin now and then. */
function noisyScript(seed) {
  const random = new Random(seed);
  const halfPeriod = 1 + random.below(7);
  const { steps } = lab.script({ ...lab.random('noise', seed, 0), halfPeriod }, setup);
  const glitch = () => [
    { op: 'drive', pin: [RESET, SCK, NSS, MOSI][random.below(4)], value: random.below(2) },
    { op: 'wait', clocks: 1 + random.below(3) },
    { op: 'drive', pin: RESET, value: 0 },
  ];
  return {
    steps: steps.flatMap((step, index) =>
      index > 6 && random.below(200) === 0 ? [step, ...glitch()] : [step],
    ),
  };
}

describe.each([
  ['bit-serial', undefined],
  ['word-parallel', undefined],
  ['word-parallel', 'CRC-16/IBM-SDLC'],
])('%s (%s) and its VHDL twin', (builtin, crcModel) => {
  it('hold the same value in every signal of the model, at every clock', async () => {
    const players = await playersOf(builtin, crcModel);
    const steps = [
      ...wordSteps([0x1206]),
      { op: 'write', address: 0, data: 0x2203 },
      RESTART,
      { op: 'reset', during: { command: 0x21, address: 1, data: 0, bits: 20 } },
      ...wordSteps([0xaaaa]),
      { op: 'frame', command: 0x55, address: 0, data: 0x2000 },
      ...wordSteps([0x0303]),
    ];
    const script = lab.script({ name: 'twins', steps }, setup);
    const [model, twin] = await Promise.all(players.map((player) => player.record(script, signal)));
    const { signals, periodPs } = model.recording;
    const clocks = Array.from({ length: model.observation.cycles - 1 }, (_, clock) =>
      timeOfClock(clock + 1, periodPs),
    );
    const valuesOf = (recorded) => clocks.map((time) => valueAt(recorded, time).toLowerCase());
    expect(signals.filter(({ states }) => states)).toHaveLength(2);
    for (const ours of signals) {
      const theirs = twin.recording.signals.find(
        ({ name }) => name.toLowerCase() === ours.name.toLowerCase(),
      );
      expect(theirs, ours.name).toBeDefined();
      expect(valuesOf(theirs), ours.name).toEqual(valuesOf(ours));
    }
  });

  it('drive MISO alike through odd frames, too fast an SCK and glitches', async () => {
    const scripts = [
      ...[tableCase, ...oddCases].map((testCase) => lab.script(testCase, setup)),
      ...Array.from({ length: 20 }, (_, seed) => noisyScript(seed)),
    ];
    const players = await playersOf(builtin, crcModel);
    const [model, twin] = await Promise.all(players.map((player) => playAll(player, scripts, signal)));
    const pinsOf = ({ end, cycles, changes }) => ({ end, cycles, changes: Array.from(changes) });
    expect(twin.map(pinsOf)).toEqual(model.map(pinsOf));
    expect(model[0].changes.length).toBeGreaterThan(100);
  });
});
