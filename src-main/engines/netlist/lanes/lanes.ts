// The engine plays 128 cases at once, each in a lane: one bit of every 128-bit vector.

export const LANES = 128;
/** A vector's size in bytes, and in the 32-bit words that JavaScript works on. */
export const VECTOR_BYTES = 16;
export const WORDS = 4;

/** A set of lanes, as one vector. */
export type Lanes = Int32Array;

export const noLanes = (): Lanes => new Int32Array(WORDS);

/** Lanes `from` up to but excluding `to`. */
export function laneRange(from: number, to: number): Lanes {
  const lanes = noLanes();
  for (let lane = from; lane < to; lane++) lanes[lane >> 5] |= 1 << lane;
  return lanes;
}

/** One lane's bit of the vector that starts at word `at`. */
export const bitOf = (words: Int32Array, at: number, lane: number): number =>
  (words[at + (lane >> 5)] >>> lane) & 1;

export const isEmpty = (lanes: Lanes): boolean => (lanes[0] | lanes[1] | lanes[2] | lanes[3]) === 0;

export function listLanes(lanes: Lanes): number[] {
  const list: number[] = [];
  for (let word = 0; word < WORDS; word++) {
    for (let rest = lanes[word]; rest !== 0; rest &= rest - 1)
      list.push(32 * word + 31 - Math.clz32(rest & -rest));
  }
  return list;
}

/** Sets these lanes of the vector at `at` to one value. */
export function setLanes(words: Int32Array, at: number, lanes: Lanes, bit: number): void {
  for (let word = 0; word < WORDS; word++) {
    words[at + word] = bit === 0 ? words[at + word] & ~lanes[word] : words[at + word] | lanes[word];
  }
}

/** Whether the vector at `at` has none, some or all of these lanes. */
export function overlap(lanes: Lanes, words: Int32Array, at: number): 'none' | 'some' | 'all' {
  let inside = 0;
  let outside = 0;
  for (let word = 0; word < WORDS; word++) {
    inside |= lanes[word] & words[at + word];
    outside |= lanes[word] & ~words[at + word];
  }
  return inside === 0 ? 'none' : outside === 0 ? 'all' : 'some';
}

/** Takes out of `lanes` those that the vector at `at` has, and returns them. */
export function takeLanes(lanes: Lanes, words: Int32Array, at: number): Lanes {
  const taken = lanes.map((bits, word) => bits & words[at + word]);
  setLanes(lanes, 0, taken, 0);
  return taken;
}

/** Where a lane's byte lies among the 128 that eight transposed vectors make. */
export const columnOf = (lane: number): number => VECTOR_BYTES * (lane & 7) + (lane >> 3);
