import type { Bit, Gates } from './graph';

/** Least significant bit first. */
export type Word = readonly Bit[];

export interface Place {
  file?: string;
  line?: number;
}

export interface Signal {
  /** The dotted path below the top level. */
  name: string;
  bits: Word;
  /** For an output, whether each bit is at high impedance. */
  floats?: Word;
  /** The names of an enumeration's values, by code. */
  states?: Record<number, string>;
}

/** A bit that is remembered. `q` is a variable of the graph. */
interface Stored {
  q: Bit;
  start: 0 | 1;
}

export interface FlipFlop extends Stored {
  /** It takes `d` when this rises. */
  clock: Bit;
  d: Bit;
  /** Where this is zero, `d` is `q`. It only saves work. */
  loads?: Bit;
  /** While this is one it holds `forced`, whatever the clock does: an asynchronous set, reset or load. */
  force: Bit;
  forced: Bit;
  /** For one that GHDL wrote as a loop, and that Yosys therefore does not count: the signal that it holds. */
  loopName?: string;
}

/** A latch or any other combinational loop, cut open: `q` follows `next` a moment later. */
export interface Loop extends Stored, Place {
  next: Bit;
  /** Absent for a loop that only remembers whether a latch floats. */
  name?: string;
}

/** A synthesized design, down to single bits. Plain data. */
export interface Circuit {
  gates: Gates;
  /** Their bits are variables of the graph. */
  inputs: Signal[];
  outputs: Signal[];
  flipFlops: FlipFlop[];
  loops: Loop[];
  /** The named signals inside, for traces. */
  signals: Signal[];
}
