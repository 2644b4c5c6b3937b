import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitLabel, fitWords } from './chart/labels';
import { rulerTicks } from './chart/ruler';
import { clockAt, edgeOf, instantOf, spanOfClocks } from './clocks';
import { lengthOf, spanAround, wholeSpan } from './span';

it('keeps a view on its trace, with little room past the end, at any size', () => {
  const time = fc.bigInt(0n, 2n ** 64n);
  const property = fc.property(time, time, time, time, (startFs, duration, at, length) => {
    const extent = { startFs, endFs: startFs + duration + 1000n, tickFs: 1n };
    const span = spanAround(at, 0.5, length, extent);
    expect(lengthOf(span)).toBeGreaterThanOrEqual(10n);
    expect(span.from).toBeGreaterThanOrEqual(startFs);
    expect(span.to - extent.endFs).toBeLessThanOrEqual(lengthOf(span) / 50n);
    expect(spanAround(at, 0.5, 2n ** 70n, extent)).toEqual(wholeSpan(extent));
  });
  fc.assert(property, { seed: 1 });
});

it.each([100_000, 15_001])('counts a clock up to its rising edge, with a period of %i ps', (period) => {
  expect([instantOf(41, period), edgeOf(41, period)].map((time) => clockAt(time, period))).toEqual([41, 42]);
});

it('labels the ruler in round clocks, or in time for a file', () => {
  const labels = (...args) => rulerTicks(...args).map(({ label }) => label);
  expect(labels(spanOfClocks(96, 135, 1000), 200, 1000)).toEqual(['100', '110', '120', '130']);
  expect(labels({ from: 0n, to: 10n ** 9n }, 200)).toEqual(['0', '0.5 µs', '1 µs']);
});

it('shortens a label so that it cannot be misread', () => {
  expect([13, 9, 3].map((room) => fitLabel('WORD_WRITER_1', room, true))).toEqual([
    'WORD_WRITER_1',
    'WOR_WRI_1',
    'WW1',
  ]);
  expect([3, 1].map((room) => fitLabel('1000', room))).toEqual(['10…', '']);
  expect(fitWords('[1000] ← 209', 8)).toBe('209');
});
