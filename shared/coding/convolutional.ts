// The arithmetic of convolutional codes. The labs' right answers, the diagrams and the decoders all come from here.
import { codingSays } from '../messages/coding';
import { inputError } from '../problem';
import type { Code } from './generators';

export { parseCode, type Code } from './generators';

/**
 * Every transition of an encoder. A state is its registers side by side, the first input's highest, each with its
 * newest bit highest. A symbol holds its first bit highest. Tables are indexed by `(state << k) | input symbol`.
 */
export interface Trellis {
  states: number;
  next: Uint16Array;
  output: Uint8Array;
  /** By state: the input symbol that shifts zeros in. It is 0 unless the code is recursive. */
  flush: Uint8Array;
}

export function parity(word: number): number {
  word ^= word >>> 16;
  word ^= word >>> 8;
  word ^= word >>> 4;
  return (0x6996 >>> (word & 15)) & 1;
}

function buildTrellis({ k, memory, registers }: Code): Trellis {
  const states = 1 << memory;
  const next = new Uint16Array(states << k);
  const output = new Uint8Array(states << k);
  const flush = new Uint8Array(states);
  let below = memory;
  registers.forEach(({ stages, generators, feedback = 0 }, row) => {
    below -= stages;
    const place = k - 1 - row;
    for (let branch = 0; branch < next.length; branch++) {
      const state = branch >> k;
      const held = (state >> below) & ((1 << stages) - 1);
      const fedBack = parity(held & feedback);
      const window = ((((branch >> place) & 1) ^ fedBack) << stages) | held;
      let symbol = 0;
      for (const taps of generators) symbol = (symbol << 1) | parity(window & taps);
      next[branch] |= (window >> 1) << below;
      output[branch] ^= symbol;
      flush[state] |= fedBack << place;
    }
  });
  return { states, next, output, flush };
}

const trellises = new WeakMap<Code, Trellis>();

export function trellisOf(code: Code): Trellis {
  let trellis = trellises.get(code);
  if (!trellis) trellises.set(code, (trellis = buildTrellis(code)));
  return trellis;
}

export interface EncodeOptions {
  /** The state to start from: 0 unless given. */
  state?: number;
  /** Adds the tail that brings the encoder back to state 0. */
  terminate?: boolean;
}

/** One clock of an encoder. */
export interface Branch {
  from: number;
  to: number;
  input: number;
  output: number;
}

export function branchOf(code: Code, from: number, input: number): Branch {
  const { next, output } = trellisOf(code);
  const index = (from << code.k) | input;
  return { from, to: next[index], input, output: output[index] };
}

/** The symbol made of `size` bits from `start`. */
function symbolAt(bits: ArrayLike<number>, start: number, size: number): number {
  let symbol = 0;
  for (let offset = 0; offset < size; offset++) symbol = (symbol << 1) | bits[start + offset];
  return symbol;
}

function symbolsIn({ k }: Code, count: number): number {
  if (count % k !== 0) throw inputError(codingSays.partialInput({ count, size: k }));
  return count / k;
}

/** The coded bits, one to an element, and the state that the encoder is left in. */
export function encodeBits(
  code: Code,
  message: ArrayLike<number>,
  { state = 0, terminate = false }: EncodeOptions = {},
): { bits: Uint8Array; state: number } {
  const bits = new Uint8Array((symbolsIn(code, message.length) + (terminate ? code.tail : 0)) * code.n);
  return { bits, state: encodeInto(code, message, state, bits) };
}

/** Fills `bits`, with tail once the message has run out, and returns the last state. For loops that reuse a buffer. */
export function encodeInto(code: Code, message: ArrayLike<number>, state: number, bits: Uint8Array): number {
  const { k, n } = code;
  const { next, output, flush } = trellisOf(code);
  for (let read = 0, written = 0; written < bits.length; read += k) {
    const branch = (state << k) | (read < message.length ? symbolAt(message, read, k) : flush[state]);
    const symbol = output[branch];
    for (let place = n - 1; place >= 0; place--) bits[written++] = (symbol >> place) & 1;
    state = next[branch];
  }
  return state;
}

/** The branches that a message takes through the trellis. */
export function pathOf(
  code: Code,
  message: ArrayLike<number>,
  { state = 0, terminate = false }: EncodeOptions = {},
): Branch[] {
  const symbols = symbolsIn(code, message.length);
  const { flush } = trellisOf(code);
  return Array.from({ length: symbols + (terminate ? code.tail : 0) }, (_, step) => {
    const input = step < symbols ? symbolAt(message, step * code.k, code.k) : flush[state];
    const branch = branchOf(code, state, input);
    state = branch.to;
    return branch;
  });
}
