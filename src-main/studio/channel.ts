import { gaussianTail } from '@shared/coding/error-rate';
import { Random } from '@shared/random';

const FULL_SCALE = 127;
/** The top bits of a random word pick its place in the table of thresholds, to within a step or two. */
const GUIDE_BITS = 12;

/** The levels that a receiver reports for a +1, from the lowest, each with the chance of it or a lower one. */
function receiverLevels(sigma: number, hard: boolean): { level: number; upTo: number }[] {
  const scale = FULL_SCALE / (1 + 4 * sigma);
  const levels = hard
    ? [-1, 1]
    : Array.from({ length: 2 * FULL_SCALE + 1 }, (_, index) => index - FULL_SCALE);
  return levels.map((level, index) => {
    const edge = index + 1 < levels.length ? (level + levels[index + 1]) / 2 / scale : undefined;
    return { level, upTo: edge === undefined ? 1 : gaussianTail((1 - edge) / sigma) };
  });
}

/**
 * BPSK, Gaussian noise and a receiver of 8 bits, or of 1 for hard decisions. The level is drawn straight from its
 * exact distribution, which is several times faster than drawing the noise and rounding it.
 */
export class Channel {
  private readonly levels: Int8Array;
  /** A level comes out when a random word is below its threshold, and no earlier one. */
  private readonly thresholds: Float64Array;
  private readonly guide = new Uint8Array(1 << GUIDE_BITS);
  private readonly state: Int32Array;
  private words = new Uint32Array(0);

  constructor(sigma: number, hard: boolean, seeds: number[]) {
    const levels = receiverLevels(sigma, hard);
    this.levels = Int8Array.from(levels, ({ level }) => level);
    this.thresholds = Float64Array.from(levels, ({ upTo }) => Math.round(upTo * 2 ** 32));
    for (let slot = 0, index = 0; slot < this.guide.length; slot++) {
      while (this.thresholds[index] <= slot * 2 ** (32 - GUIDE_BITS)) index++;
      this.guide[slot] = index;
    }
    this.state = Int32Array.from([0, 1, 2, 3], (word) => new Random(word, ...seeds).next());
  }

  fillMessage(bits: Uint8Array): void {
    const words = this.draw(Math.ceil(bits.length / 32));
    for (let index = 0; index < bits.length; index++) bits[index] = (words[index >> 5] >>> index) & 1;
  }

  transmit(bits: Uint8Array, received: Int8Array): void {
    const { levels, thresholds, guide } = this;
    const words = this.draw(bits.length);
    for (let index = 0; index < bits.length; index++) {
      const word = words[index];
      let place = guide[word >>> (32 - GUIDE_BITS)];
      while (word >= thresholds[place]) place++;
      received[index] = Math.imul(levels[place], 1 - 2 * bits[index]);
    }
  }

  /** Blackman and Vigna's xoshiro128**. One point can draw more words than `Random` has before it repeats. */
  private draw(count: number): Uint32Array {
    if (this.words.length < count) this.words = new Uint32Array(count);
    const { words, state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let index = 0; index < count; index++) {
      const fivefold = Math.imul(b, 5);
      words[index] = Math.imul((fivefold << 7) | (fivefold >>> 25), 9);
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
    return words;
  }
}
