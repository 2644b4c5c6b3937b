import { describe, expect, it } from 'vitest';
import { Random } from '../random';
import { parseEbn0List } from './ebn0-list';
import { emptyTally, gaussianTail, pointOf, uncodedRate } from './error-rate';

describe('the Gaussian tail', () => {
  it.each([
    [0, 0.5],
    [-1, 0.841344746068543],
    [2, 2.27501319481792e-2],
    [3, 1.34989803163009e-3],
    [5, 2.86651571879194e-7],
    [10, 7.61985302416053e-24],
  ])('at %d is %d', (x, tail) => {
    expect(gaussianTail(x) / tail).toBeCloseTo(1, 10);
  });

  it('puts uncoded BPSK at 1e-5 for 9.59 dB', () => {
    expect(uncodedRate(9.5879) / 1e-5).toBeCloseTo(1, 3);
  });
});

describe('the confidence interval', () => {
  it('holds the true rate about 95 times in 100 though errors come in bursts', () => {
    const random = new Random(1);
    const truth = (0.05 * 8) / 64;
    let held = 0;
    for (let trial = 0; trial < 1000; trial++) {
      const tally = { ...emptyTally(), frames: 2000, bits: 2000 * 64 };
      for (let frame = 0; frame < tally.frames; frame++) {
        const burst = random.below(20) === 0 ? 1 + random.below(15) : 0;
        tally.errors += burst;
        tally.squares += burst * burst;
      }
      const { low, high } = pointOf(0, tally);
      if (low <= truth && truth <= high) held++;
    }
    expect(held).toBeGreaterThan(930);
    expect(held).toBeLessThan(975);
  });

  it('is only an upper bound while there is no error', () => {
    const point = pointOf(9, { ...emptyTally(), frames: 1000, bits: 64_000 });
    expect(point).toMatchObject({ ber: 0, low: 0, enough: false });
    expect(point.high).toBeCloseTo(3.83e-3, 4);
  });
});

describe('a list of Eb/N0', () => {
  it('takes values and ranges', () => {
    expect(parseEbn0List('2,3.5 -1; 2')).toEqual([2, 3.5, -1]);
    expect(parseEbn0List('0 : 2,4:0.1:4.3')).toEqual([0, 1, 2, 4, 4.1, 4.2, 4.3]);
  });

  it.each([
    ['', /not a value of Eb\/N0/],
    ['2,x', /"x" is not a value/],
    ['5:1', /is empty/],
    ['1:0:5', /is empty/],
    ['99', /from -20 to 30 dB/],
    ['0:0.000001:30', /limit is 100/],
  ])('refuses %j', (text, cause) => {
    expect(() => parseEbn0List(text)).toThrow(cause);
  });
});
