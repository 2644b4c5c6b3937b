import { describe, expect, it } from 'vitest';
import { parseCode } from './convolutional';
import { propertiesOf, warningAbout } from './distance';

const of = (generators, feedback?) => propertiesOf(parseCode(generators, feedback));

describe('the free distance', () => {
  it.each([
    ['7,5', 5],
    ['5,7', 5],
    ['15,17', 6],
    ['23,35', 7],
    ['171,133', 10],
    ['561,753', 12],
    ['5,7,7', 8],
    ['557,663,711', 18],
    ['23,35,0;0,5,13', 5],
    ['1,1,1', 3],
  ])('of (%s) is %i', (generators, freeDistance) => {
    expect(of(generators)).toMatchObject({ freeDistance, catastrophic: false });
  });

  it('does not change when the same words come from a recursive encoder', () => {
    expect(of('171,133', '171').freeDistance).toBe(10);
    expect(of('2005,2300', '2005')).toMatchObject({ freeDistance: 6, catastrophic: false });
  });

  it('sees through a stage that feedback cancels', () => {
    // (1 + D, 1 + D²) / (1 + D²) is (1 / (1 + D), 1), whose lightest word is (1, 1 + D).
    expect(of('6,5', '5')).toMatchObject({ freeDistance: 3, catastrophic: false });
  });

  it('gives the errors corrected and detected', () => {
    expect(of('7,5')).toMatchObject({ corrects: 2, detects: 4 });
    expect(of('171,133')).toMatchObject({ corrects: 4, detects: 9 });
  });
});

describe('a catastrophic code', () => {
  const degree = (polynomial) => 31 - Math.clz32(polynomial);
  const gcd = (a, b) =>
    b === 0 ? a : degree(a) < degree(b) ? gcd(b, a) : gcd(a ^ (b << (degree(a) - degree(b))), b);

  it('is one whose generators share a factor other than a delay, for every pair of five taps', () => {
    for (let a = 1; a < 32; a++) {
      for (let b = 1; b < 32; b++) {
        const common = gcd(a, b);
        expect(of(`${a.toString(8)},${b.toString(8)}`).catastrophic).toBe((common & (common - 1)) !== 0);
      }
    }
  });

  it('gets a warning', () => {
    expect(warningAbout(of('6,5')).en).toMatch(/catastrophic: a few channel errors/);
    expect(warningAbout(of('7,5,3;7,5,3')).en).toMatch(/different messages give the same/);
    expect(warningAbout(of('7,5'))).toBeUndefined();
  });
});
