import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BancoError } from '@shared/problem';
import { changesOf, parseVcd } from '../../testing/waves';
import { traceOfRecording } from '../../waves/from-recording';
import { sliceTrace } from '../../waves/slice';
import { vcdChunks } from './write';

const options = { seed: 3, numRuns: 150 };
const written = (trace) => [...vcdChunks(trace)].join('');
const word = fc.stringMatching(/^[a-zà_][a-z0-9_]{0,5}$/);

function changing(value) {
  return fc
    .array(fc.tuple(fc.integer({ min: 1, max: 2 ** 44 }), value), { maxLength: 90, size: 'max' })
    .map((all) => {
      const changes = all.filter(([, value], index) => value !== all[index - 1]?.[1]);
      let time = -1;
      return { times: changes.map(([gap]) => (time += gap)), values: changes.map(([, value]) => value) };
    });
}

const vector = fc
  .tuple(fc.integer({ min: 1, max: 70 }), fc.constantFrom('01', '0001', '01xzuwlh-'))
  .chain(([width, digits]) => {
    const value = fc.string({ unit: fc.constantFrom(...digits), minLength: width, maxLength: width });
    return changing(value).map((changes) => ({ width, integer: width === 32, ...changes }));
  });
const text = changing(fc.string({ unit: fc.constantFrom(...'aZ \\\n\t$é€07"'), maxLength: 6 })).map(
  (changes) => ({
    width: 1,
    states: [],
    ...changes,
  }),
);
const recording = fc
  .array(fc.tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.oneof(vector, text)), {
    minLength: 1,
    maxLength: 5,
  })
  .map((all) => ({
    periodPs: 10,
    endPs: 2 ** 52,
    signals: all.map(([path, signal], index) => ({ name: `${path.join('.')}_${index}`, ...signal })),
  }));

it('reads back what it writes, in chunks of any size', () => {
  fc.assert(
    fc.property(recording, fc.integer({ min: 1, max: 300 }), (recording, chunkBytes) => {
      // The padding puts the chunk boundaries past the head, which is read whole.
      const { trace, warnings } = parseVcd(
        ' '.repeat(4096) + written(traceOfRecording(recording)),
        chunkBytes,
      );
      const expected = recording.signals.map(({ name, times, values }) => [
        name,
        times.map((time, index) => `${time}:${values[index]}`).join(' '),
      ]);
      expect(Object.entries(changesOf(trace))).toEqual(expected);
      expect(trace.signals.map(({ width }) => width)).toEqual(recording.signals.map(({ width }) => width));
      expect([trace.end, trace.tickFs, warnings]).toEqual([2n ** 52n, 1000n, []]);
    }),
    options,
  );
});

it('shows, of a file cut off after its declarations, every line that is whole', () => {
  fc.assert(
    fc.property(recording, fc.nat(), (recording, cut) => {
      const bytes = Buffer.from(written(traceOfRecording(recording)));
      const body = bytes.indexOf('\n#0') + 1;
      const part = bytes.subarray(0, body + (cut % (bytes.length - body)));
      const whole = changesOf(parseVcd(part.subarray(0, part.lastIndexOf('\n') + 1)).trace);
      const all = changesOf(parseVcd(bytes).trace);
      for (const [name, changes] of Object.entries(changesOf(parseVcd(part).trace))) {
        expect(changes.startsWith(whole[name]) && all[name].startsWith(changes)).toBe(true);
      }
    }),
    options,
  );
});

it('gives a damaged file a trace that can be drawn and written, or an error with its place', () => {
  const junk = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc
      .constantFrom(' $end ', ' $var ', '\n#', ' b', ' r', '\n1', '[0]', ' $upscope $end ', '9')
      .map((s) => Buffer.from(s)),
  );
  const harm = fc.tuple(fc.oneof(fc.nat(300), fc.nat()), fc.nat(6), junk);
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(recording, fc.array(harm, { minLength: 1, maxLength: 3 }), (recording, harms) => {
      const bytes = harms.reduce(
        (bytes, [place, removed, inserted]) => {
          const at = place % bytes.length;
          return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
        },
        Buffer.from(written(traceOfRecording(recording))),
      );
      let trace;
      try {
        trace = parseVcd(bytes).trace;
      } catch (error) {
        outcomes.refused++;
        expect(error).toBeInstanceOf(BancoError);
        expect(error.message).toMatch(/^run\.vcd:(\d+: | This is not a VCD)/);
        return;
      }
      outcomes.read++;
      const rows = trace.signals.map((signal, index) => ({
        signal,
        track: trace.track(index),
        radix: 'signed',
      }));
      const screen = { fromFs: 0n, toFs: trace.end * trace.tickFs + 1n, columns: 50 };
      expect(sliceTrace(trace, screen, rows)).toHaveLength(rows.length);
      expect(Object.values(changesOf(parseVcd(written(trace)).trace))).toEqual(
        Object.values(changesOf(trace)),
      );
    }),
    { ...options, numRuns: 400 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
});
