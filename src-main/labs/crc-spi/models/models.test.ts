import { describe, expect, it } from 'vitest';
import { checkOptionsSchema } from '@shared/check-options';
import { read, write } from '@shared/labs/crc-spi';
import { timeOfClock, valueAt } from '@shared/recording';
import { modelPlayer } from '../../../engines/model/player';
import { lab } from '..';
import { plainSetup } from '../setup';

const options = checkOptionsSchema.parse({});

async function record(name, steps) {
  const { create, wiring } = lab.builtins.find((builtin) => builtin.name === name);
  const testCase = { name: 'test', steps };
  const { observation, recording } = await modelPlayer(() => create(options), lab.socket, wiring).record(
    lab.script(testCase, plainSetup()),
  );
  const signal = (wanted) => recording.signals.find((known) => known.name === wanted);
  return {
    /** In clocks, when a signal took each value. */
    changes: (wanted) =>
      signal(wanted).times.map((time, index) => [
        time / recording.periodPs,
        parseInt(signal(wanted).values[index], 2),
      ]),
    at: (wanted, clock) => valueAt(signal(wanted), timeOfClock(clock, recording.periodPs)),
    transactions: lab.transactions(testCase, observation, recording, plainSetup()),
  };
}

const reads = ({ transactions }) =>
  transactions.filter(({ label }) => !/Status|reset|^W/.test(label)).map(({ label }) => label);

describe('bit-serial', () => {
  it('turns busy 52 edges after WR rises and free at 149, and changes CRC Out at 150', async () => {
    const { changes } = await record('bit-serial', [write(0, 0x1206)]);
    const [wr] = changes('wr').find(([, level]) => level === 1);
    const since = (name) =>
      changes(name)
        .filter(([time]) => time > wr)
        .map(([time, value]) => [time - wr, value]);
    expect(since('registers.status')).toEqual([
      [52, 0],
      [149, 1],
    ]);
    expect(since('registers.crc_out')).toEqual([[150, 0x05d7]]);
    const [lastFall] = changes('SCK')
      .filter(([time]) => time < wr)
      .at(-1);
    expect(wr - lastFall).toBe(5.5);
  });

  it('lets every register be written, by the low two bits of the address', async () => {
    expect(reads(await record('bit-serial', [write(5, 0xbeef), read(1)]))).toEqual(['R CRC Out → beef']);
  });
});

describe('word-parallel', () => {
  it('is busy for the one clock after WR', async () => {
    const { changes } = await record('word-parallel', [write(0, 0x1206)]);
    const [wr] = changes('wr').find(([, level]) => level === 1);
    expect(changes('free').slice(1)).toEqual([
      [wr + 1, 0],
      [wr + 2, 1],
    ]);
    expect(changes('crc_out').slice(1)).toEqual([[wr + 2, 0x05d7]]);
  });

  it('keeps CRC Out read-only, and reads 0 at an unused address', async () => {
    const steps = [write(0, 0x1206), write(1, 0xbeef), read(1), read(0x41), read(0)];
    expect(reads(await record('word-parallel', steps))).toEqual([
      'R CRC Out → 05d7',
      'R @41 → 0000',
      'R Data In → 1206',
    ]);
  });
});

it('decodes each frame over the clocks in which nSS is low', async () => {
  const { transactions, at } = await record('bit-serial', [write(0, 0x1206), read(1)]);
  expect(transactions.map(({ label }) => label)).toEqual([
    'reset',
    'W Data In ← 1206',
    'R Status → 0001',
    'R Status → 0001',
    'R CRC Out → 05d7',
  ]);
  expect(transactions.at(-1)).toMatchObject({ kind: 'read', address: 1, expected: '05d7', wrong: false });
  for (const { from, to } of transactions.slice(1)) {
    expect([from - 1, from, to, to + 1].map((clock) => at('nSS', clock))).toEqual(['1', '0', '0', '1']);
  }
});
