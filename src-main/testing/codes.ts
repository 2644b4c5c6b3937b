import fc from 'fast-check';
import { parseCode } from '@shared/coding/convolutional';

/** Valid codes of every shape within these bounds: some recursive, some catastrophic, some with no memory. */
export function anyCode({ inputs = 2, outputs = 4, fewestStages = 0, stages = 4 } = {}) {
  const row = (n) =>
    fc.integer({ min: fewestStages, max: stages }).chain((count) =>
      fc.record({
        taps: fc.array(fc.noBias(fc.integer({ min: 0, max: 2 ** (count + 1) - 1 })), {
          minLength: n,
          maxLength: n,
        }),
        loop: fc.noBias(fc.integer({ min: 2 ** count, max: 2 ** (count + 1) - 1 })),
      }),
    );
  return fc
    .integer({ min: 2, max: outputs })
    .chain((n) =>
      fc.tuple(fc.array(row(n), { minLength: 1, maxLength: Math.min(inputs, n - 1) }), fc.boolean()),
    )
    .map(([rows, recursive]) => {
      const generators = rows.map(({ taps }) => taps.map((each) => each.toString(8)).join()).join(';');
      try {
        return parseCode(generators, recursive ? rows.map(({ loop }) => loop.toString(8)).join() : '');
      } catch {
        return undefined;
      }
    })
    .filter((code) => code !== undefined && code.memory >= fewestStages);
}

export const randomBits = (random, count) => Uint8Array.from({ length: count }, () => random.below(2));

export const everyMessage = (length) =>
  Array.from({ length: 2 ** length }, (_, value) => Array.from({ length }, (_, bit) => (value >> bit) & 1));
