import type { Code } from '../convolutional';

/** How much of the trellis a decoder holds, in steps. It is the same for every kernel, so that they agree. */
export interface TrellisWindow {
  /** Steps that stay undecided each time the window slides. Survivors have merged well before that far back. */
  depth: number;
  /** Steps taken before it slides. A word no longer than this is decoded exactly. */
  length: number;
  /** `length`, and room for a tail. */
  rows: number;
}

export function windowOf({ memory, tail }: Code): TrellisWindow {
  const depth = 32 * (memory + 1);
  const length = Math.min(8192, 2 ** (24 - memory));
  return { depth, length, rows: length + tail };
}

/**
 * The inner loops of Viterbi decoding, on the rows of a window. Of two equal paths, the one from the lower
 * state survives.
 */
export interface Kernel {
  /** n values a row, positive for a 0. An Int8Array takes whole numbers from -127 to 127. */
  readonly received: Int8Array | Float64Array;
  /** k bits a row, filled by `traceBack`. */
  readonly decoded: Uint8Array;
  /** Starts a word in state 0. */
  restart(): void;
  /** Adds, compares and selects from one row up to another. In a tail, only zeros are shifted in. */
  advance(from: number, to: number, tail: boolean): void;
  bestState(): number;
  /** Follows the survivor of a state back through the first `rows` rows. */
  traceBack(state: number, rows: number): void;
  /** Forgets the decisions of the first rows, and moves the others up. */
  slide(rows: number): void;
}
