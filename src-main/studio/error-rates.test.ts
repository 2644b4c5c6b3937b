import { describe, expect, it, onTestFinished } from 'vitest';
import { errorRateRequestSchema, uncodedRate } from '@shared/coding/error-rate';
import { poolSize, setPoolSize } from '../system/pool';
import { measureErrorRates } from './error-rates';

const measure = (request, watch?) => measureErrorRates(errorRateRequestSchema.parse(request), watch);

/** The standard error of a point, from its 95% interval. */
const sigma = ({ low, high }) => (high - low) / 3.92;

describe('error rates', () => {
  it("of (171, 133) are within sampling error of AFF3CT's reference results", async () => {
    const points = await measure({ generators: '171,133', ebn0: [2, 3, 4] });
    [8.65e-3, 9.69e-4, 4.94e-5].forEach((reference, index) => {
      const point = points[index];
      // The reference is a sample too. Taken as one of 100 wrong frames, it has this much more spread than ours.
      const spread = sigma(point) * Math.sqrt(1 + point.wrongFrames / 100);
      expect(point.wrongFrames).toBeGreaterThanOrEqual(300);
      expect(Math.abs(point.ber - reference)).toBeLessThan(2 * spread);
    });
  });

  it.each([
    ['no code at all', { generators: '1' }, uncodedRate(4)],
    ['soft repetition, which gains nothing', { generators: '1,1,1' }, uncodedRate(4)],
    [
      'hard repetition, a vote of three',
      { generators: '1,1,1', hard: true },
      ((p) => 3 * p * p * (1 - p) + p ** 3)(uncodedRate(4 - 10 * Math.log10(3))),
    ],
  ])('match the closed form for %s', async (_, request, expected) => {
    const [point] = await measure({ ...request, ebn0: [4], wrongFrames: 5000 });
    expect(Math.abs(point.ber - expected)).toBeLessThan(3 * sigma(point));
    expect(sigma(point) / expected).toBeLessThan(0.02);
  });

  it('depend on the seed, and not on the number of workers', async () => {
    const size = poolSize();
    onTestFinished(() => setPoolSize(size));
    const request = { generators: '23,35', ebn0: [4], wrongFrames: 400 };
    setPoolSize(1);
    const alone = await measure(request);
    setPoolSize(3);
    expect(await measure(request)).toEqual(alone);
    expect(await measure({ ...request, seed: 2 })).not.toEqual(alone);
  });

  it('say when a point has too few wrong frames', async () => {
    const [point] = await measure({ generators: '7,5', ebn0: [9], maxBits: 6400 });
    expect(point).toMatchObject({ bits: 6400, errors: 0, enough: false });
  });

  it('fill in as they run, and can be cancelled', async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (points) => seen.push(points[0].bits) === 3 && controller.abort();
    const run = measure({ generators: '171,133', ebn0: [12] }, { signal: controller.signal, onProgress });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    expect(seen.slice(0, 3)).toEqual([seen[0], 2 * seen[0], 3 * seen[0]]);
  });
});
