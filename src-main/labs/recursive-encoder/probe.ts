// One fixed stream, and how to find its right answers among what a design gave, at whatever latency.
import { parseBits } from '@shared/coding/bits';
import { parityOf } from '@shared/labs/recursive-encoder';
import { Random } from '@shared/random';
import { randomBits } from './cases';
import { MOST_LATENCY } from './socket';

/** It opens with zeros, so that a design which is slow to leave its reset is still recognised. */
export const probeBits = `0000${randomBits(new Random(0), 188)}`;
export const probeInput = parseBits(probeBits);
export const probeParity = parityOf(probeInput);

export interface Match {
  latency: number;
  /** `near` is most bits: too many for chance. */
  kind: 'exact' | 'inverted' | 'near';
}

/** `samples` start at the clock of the first input bit. */
export function findMatch(samples: number[], expected: Uint8Array): Match | undefined {
  for (let latency = 0; latency <= MOST_LATENCY; latency++) {
    const count = (flip: number): number =>
      expected.filter((bit, index) => samples[latency + index] === (bit ^ flip)).length;
    const same = count(0);
    if (same === expected.length) return { latency, kind: 'exact' };
    if (count(1) === expected.length) return { latency, kind: 'inverted' };
    if (same > 0.7 * expected.length) return { latency, kind: 'near' };
  }
  return undefined;
}

/** The one value that an output keeps once any latency has passed. */
export function stuckValue(samples: number[]): number | undefined {
  const settled = new Set(samples.slice(MOST_LATENCY));
  return settled.size === 1 ? samples[MOST_LATENCY] : undefined;
}
