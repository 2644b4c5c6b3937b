// The WebAssembly instructions that only the decoder needs.
import type { Code } from '@shared/wasm/encoding';
import { load, plain, simd, simdOpcode, store } from '@shared/wasm/instructions';

export const loadSigned8 = load(0x2c);
export const store16 = store(0x3b);
export const countOnes = plain(0x69);

const laneBytes = (lane: number): number[] => [2 * lane, 2 * lane + 1];

function interleave(firstLane: number): (a: Code, b: Code) => Code {
  const bytes = [0, 1, 2, 3].map((lane) => [laneBytes(firstLane + lane), laneBytes(8 + firstLane + lane)]);
  return plain([simdOpcode(0x0d), bytes]);
}

export const i16x8 = {
  /** All ones in the lanes that are set, and zeros in the others. */
  mask: (lanes: boolean[]): Code => [simdOpcode(0x0c), lanes.map((set) => (set ? [0xff, 0xff] : [0, 0]))],
  splat: simd(0x10),
  add: simd(0x8e),
  sub: simd(0x91),
  min: simd(0x96),
  interleaveLow: interleave(0),
  interleaveHigh: interleave(4),
  /** The sixteen sign bits of two vectors, the first's lowest. */
  signs: (a: Code, b: Code): Code => simd(0x64)(simd(0x65)(a, b)),
};
