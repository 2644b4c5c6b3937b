import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Shape } from '@shared/waves/slice';
import { parseVcd, vcd } from '../testing/waves';
import { splitTrack } from './bits';
import { findChange } from './search';
import { sliceTrace } from './slice';
import { stepsOf } from './track';

const NS = 1_000_000n;
const names = Object.keys(Shape);
const traceOf = (width, body) => parseVcd(vcd(`$var wire ${width} ! s $end`, body)).trace;

function slice(trace, from, to, columns, radix = 'hex') {
  const screen = { fromFs: BigInt(from) * NS, toFs: BigInt(to) * NS, columns };
  const [{ starts, shapes, labels }] = sliceTrace(trace, screen, [
    { signal: trace.signals[0], track: trace.track(0), radix },
  ]);
  return [...starts].map((start, index) => [Math.round(start / 1e6), names[shapes[index]], labels[index]]);
}

describe('a slice', () => {
  it('has each change that there is room for, labelled in its radix', () => {
    expect(
      slice(traceOf(8, '#10 bu ! #20 b11111110 ! #30 bz ! #40 b1x ! #99'), 0, 50, 100, 'signed'),
    ).toEqual([
      [0, 'none', ''],
      [10, 'U', 'U'],
      [20, 'value', '-2'],
      [30, 'Z', 'Z'],
      [40, 'X', '0000001X'],
    ]);
  });

  it('sums up what is too dense, and still shows one X among 200,000 changes', () => {
    const body = Array.from(
      { length: 200_000 },
      (_, time) => `#${time} ${time === 70_500 ? 'x' : time % 2}!`,
    );
    expect(slice(traceOf(1, `${body.join('\n')} #400000`), 0, 400_000, 400)).toEqual([
      [0, 'low', ''],
      [1, 'busy', ''],
      [70_001, 'busyUndefined', ''],
      [71_001, 'busy', ''],
      [199_999, 'high', '1'],
    ]);
  });

  it('tells apart single ticks past 2^53', () => {
    const far = 2n ** 60n;
    const shapes = slice(traceOf(1, `#${far} 0! #${far + 1n} 1! #${far + 2n} 0!`), far, far + 4n, 40);
    expect(shapes.map(([start, shape]) => `${start} ${shape}`)).toEqual(['0 low', '1 high', '2 low']);
  });

  it('agrees with the changes themselves, on any screen', () => {
    const gap = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 300 }));
    const value = fc.constantFrom('00', '01', '10', '11', '01', '10', 'x0');
    const changes = fc.array(fc.tuple(gap, value), { maxLength: 250, size: 'max' });
    const size = (max) => fc.integer({ min: 1, max });
    fc.assert(
      fc.property(changes, fc.nat(3000), size(6000), size(200), (changes, from, span, columns) => {
        const valueAt = [];
        let body = '#0\n';
        for (const [lasts, value] of changes) {
          body += `b${value} !\n#${valueAt.length + lasts}\n`;
          valueAt.push(...Array(lasts).fill(value));
        }
        const stretches = slice(traceOf(2, body), from, from + span, columns, 'binary');
        expect(stretches.length).toBeLessThanOrEqual(2 * columns + 1);
        const wrong = valueAt.slice(from, from + span + 1).findIndex((value, time) => {
          const [, shape, label] = stretches.findLast(([start]) => start <= time);
          const entered = value !== valueAt[from + time - 1];
          if (shape === 'busy') return entered && value === 'x0';
          if (shape === 'busyUndefined') return false;
          return shape !== (value === 'x0' ? 'X' : 'value') || !['', value.toUpperCase()].includes(label);
        });
        expect(wrong).toBe(-1);
      }),
      { seed: 5, numRuns: 150 },
    );
  });
});

describe('a search', () => {
  const trace = traceOf(4, '#0 b0 ! #10 b11 ! #20 b1 ! #30 b11 ! #40');
  const find = (timeFs, direction, matches = () => true) =>
    findChange(trace, trace.track(0), { timeFs, direction }, matches);

  it('finds the nearest edge, never the one that it starts on', async () => {
    expect(await find(10n * NS, 'next')).toBe(20n * NS);
    expect(await find(10n * NS, 'previous')).toBe(0n);
    expect(await find(10n * NS + 1n, 'previous')).toBe(10n * NS);
    expect(await find(0n, 'previous')).toBeUndefined();
    expect(await find(30n * NS, 'next')).toBeUndefined();
  });

  it('skips the values that do not match', async () => {
    expect(await find(10n * NS, 'next', (value) => value === '0011')).toBe(30n * NS);
  });
});

it('splits a vector into bits that change only when they do', async () => {
  const bits = await splitTrack(traceOf(2, '#0 b0 ! #1 b1 ! #2 bx1 ! #3 b10 !').track(0), 2);
  expect(
    bits.map((bit) => [...stepsOf(bit)].map((step) => `${step}:${bit.valueAt(step)}`).join(' ')),
  ).toEqual(['0:0 2:x 3:1', '0:0 1:1 3:0']);
});
