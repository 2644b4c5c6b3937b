import { describe, expect, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { Random } from '@shared/random';
import { timeOfClock, valueAt } from '@shared/recording';
import { runOf } from '../labs/memory-encoder/assignment';
import { runCheck } from './run-check';
import { replayCase } from './session';

/** Every kind of stimulus, and a reset at each clock of the first two bytes. */
function eventful() {
  const random = new Random(7);
  const cutShort = Array.from({ length: 44 }, (_, clock) => runOf(random.bytes(2), { resetAt: clock + 1 }));
  const whole = [0, 1, 255, 0, 3].map((length, hold) =>
    runOf(random.bytes(length), { hold, idleAfter: 4 - hold }),
  );
  return { name: 'eventful', junk: 9, runs: [...whole, ...cutShort, ...whole.slice(3)] };
}

function byClock({ recording, observation }, signal) {
  return Array.from({ length: observation.cycles }, (_, clock) =>
    valueAt(signal, timeOfClock(clock, recording.periodPs))?.toLowerCase(),
  );
}

const asNumber = (bits) => (/^[01]+$/.test(bits) ? parseInt(bits, 2) : bits.replace(/^[ux]+$/, 'undefined'));

describe.each([
  ['single-fsm', 14],
  ['datapath-fsm', 16],
  ['pipelined', 3],
])('%s', (builtin, cyclesPerByte) => {
  test(`passes the standard suite and both soaks at ${cyclesPerByte} clocks a byte`, async () => {
    for (const options of [
      {},
      { suite: 'none', random: 50, chain: 'reset' },
      { suite: 'none', random: 50, chain: 'no-reset' },
    ]) {
      const report = await runCheck(checkRequest({ builtin }, options));
      expect(report).toMatchObject({ verdict: 'pass', findings: [], figures: { cyclesPerByte } });
      expect(report.engines).toMatchObject([{ name: 'model', failed: 0 }]);
      expect(report.engines[0].cases).toBeGreaterThanOrEqual(50);
    }
  });

  test('equals its VHDL twin on every pin, state and register, at every clock', async () => {
    const [model, twin] = await Promise.all(
      ['model', 'ghdl'].map((engine) => replayCase(checkRequest({ builtin }), eventful(), { engine })),
    );
    expect(twin.faults).toEqual([]);
    expect(twin.observation.cycles).toBe(model.observation.cycles);
    expect(model.recording.signals.filter(({ role }) => !role).length).toBeGreaterThan(3);
    for (const signal of model.recording.signals) {
      const other = twin.recording.signals.find(
        ({ name }) => name.toLowerCase() === signal.name.toLowerCase(),
      );
      expect(other, signal.name).toBeDefined();
      expect(byClock(twin, other).map(asNumber), signal.name).toEqual(byClock(model, signal).map(asNumber));
    }
  });
});
