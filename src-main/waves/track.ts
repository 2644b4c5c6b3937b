/** One signal's changes, asked for by step. Of several changes in one step, the last gives the value. */
export interface Track {
  /** Undefined before the first change. */
  valueAt(step: number): string | undefined;
  /** The step of the last change at or before this one, or -1. */
  since(step: number): number;
  /** The step of the first change after this one, or Infinity. */
  after(step: number): number;
  /** Whether it changes after step `from`, up to and including `to`. */
  changesIn(from: number, to: number): boolean;
  /** Whether any such change is to a value with an undefined bit. */
  undefinedIn(from: number, to: number): boolean;
}

/** A vector that was recorded a bit at a time, leftmost first. */
export function joinTracks(bits: Track[]): Track {
  const since = (step: number): number => bits.reduce((last, bit) => Math.max(last, bit.since(step)), -1);
  return {
    since,
    valueAt: (step) => (since(step) < 0 ? undefined : bits.map((bit) => bit.valueAt(step) ?? 'x').join('')),
    after: (step) => bits.reduce((first, bit) => Math.min(first, bit.after(step)), Infinity),
    changesIn: (from, to) => bits.some((bit) => bit.changesIn(from, to)),
    undefinedIn: (from, to) => bits.some((bit) => bit.undefinedIn(from, to)),
  };
}

/** Each step at which the track changes, from the one after `from` up to `to`. */
export function* stepsOf(track: Track, from = -1, to = Number.MAX_SAFE_INTEGER): Generator<number> {
  for (let step = track.after(from); step <= to; step = track.after(step)) yield step;
}
