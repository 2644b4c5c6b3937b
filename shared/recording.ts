/** One signal of a replayed case. `values[i]` holds from `times[i]`, in picoseconds, which never decrease. */
export interface RecordedSignal {
  /** Pins go by the design's port names; inner signals by their dotted path below the top level. */
  name: string;
  /** For a pin, its role in the socket, or `clock`. */
  role?: string;
  width: number;
  /** A vector's left and right indexes, unless they run from `width - 1` down to 0. */
  range?: [number, number];
  /** For an enumeration, every name that it can take. Its values are then these names. */
  states?: string[];
  /** A two's-complement integer rather than a vector. */
  integer?: boolean;
  times: number[];
  /** `width` characters of `01xzuwlh-`, most significant first. */
  values: string[];
}

/** Everything that moved while one case was played. Pins come first, and the main state machine before any other. */
export interface Recording {
  periodPs: number;
  endPs: number;
  signals: RecordedSignal[];
}

/** The instant just before a clock's rising edge, where signals have the values that the edge sees. */
export function timeOfClock(clock: number, periodPs: number): number {
  return clock * periodPs + Math.floor(periodPs / 2) - 1;
}

/** The clock whose rising edge comes next, and so sees the values of this instant. */
export function clockOfTime(timePs: number, periodPs: number): number {
  return Math.max(Math.ceil((timePs - timeOfClock(0, periodPs)) / periodPs), 0);
}

export function valueAt(signal: RecordedSignal, timePs: number): string | undefined {
  let low = 0;
  let high = signal.times.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (signal.times[middle] <= timePs) low = middle + 1;
    else high = middle;
  }
  return signal.values[low - 1];
}
