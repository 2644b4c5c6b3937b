import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeBits, parseCode } from '@shared/coding/convolutional';
import { decode } from '@shared/coding/viterbi/decoder';
import { windowOf } from '@shared/coding/viterbi/kernel';
import { Random } from '@shared/random';
import { anyCode, randomBits } from '../testing/codes';
import { SimdKernel } from './simd-kernel';

/** Noise alone leaves the most to the decoder, hard values give ties, and full-scale words the widest gaps. */
const sources = [
  (random) => random.below(255) - 127,
  (random) => 2 * random.below(2) - 1,
  (random) => 254 * random.below(2) - 127,
  (_, bit) => 127 - 254 * bit,
];

function expectAgreement(code, steps, random) {
  const kernel = new SimdKernel(code);
  for (const [index, source] of sources.entries()) {
    const terminated = (index + steps) % 2 === 0;
    // From another state, so that paths which could not have started are the most tempting.
    const options = { state: random.below(2 ** code.memory), terminate: terminated };
    const values = Int8Array.from(encodeBits(code, randomBits(random, steps), options).bits, (bit) =>
      source(random, bit),
    );
    expect(decode(code, values, { terminated, kernel }).join('')).toBe(
      decode(code, values, { terminated }).join(''),
    );
  }
}

describe('the SIMD decoder gives the very bits of the plain one', () => {
  it('for any code with one input', () => {
    const codes = anyCode({ inputs: 1, outputs: 8, fewestStages: 4, stages: 8 });
    fc.assert(
      fc.property(codes, fc.nat(80), (code, steps) => expectAgreement(code, steps, new Random(steps))),
      { seed: 6, numRuns: 120 },
    );
  });

  it('while its window slides and its metrics wrap around', () => {
    const code = parseCode('171,133');
    expectAgreement(code, 2 * windowOf(code).length + 1, new Random(1));
  });

  it('for the largest code', () => {
    const code = parseCode('77777,77776,77775,77773,77767,46321,77737,77677');
    for (const steps of [9, 40]) expectAgreement(code, steps, new Random(steps));
  });
});
