// The words that labs and engines have in common.
//
// Time is counted in clocks from 0. Clock n opens with the clock low, which is when inputs change, and has its
// rising edge half a period later. "At clock n" always means what that edge sees: the values just before it.

/** A pin or byte with some bit that is neither 0 nor 1. */
export const UNDEFINED = -1;
/** A pin with every bit at high impedance. */
export const FLOATING = -2;

export const RAM_SIZE = 65_536;

export interface Pin {
  role: string;
  direction: 'in' | 'out';
  /** At most 30 bits. */
  width: number;
  /** Whether engines log this output's changes. */
  watched?: boolean;
}

/** Pins, by index, of a 64 KiB synchronous write-first RAM. Read data starts undefined and holds while disabled. */
export interface RamPins {
  address: number;
  enable: number;
  write: number;
  /** From the design to the RAM. */
  dataOut: number;
  /** From the RAM to the design, shortly after the rising edge. An undefined address counts as 0. */
  dataIn: number;
}

/** What a lab plugs a design into. The clock is not among the pins: engines drive it. */
export interface Socket {
  pins: readonly Pin[];
  ram?: RamPins;
  periodPs: number;
  /** Inputs change just after the clock has fallen, so a design on the falling edge sees those of the clock before. */
  lateInputs?: boolean;
}

/** A port of the user's top level, named as the source spells it. */
export interface Port {
  name: string;
  direction: 'in' | 'out' | 'inout';
  /** Absent when the source does not say plainly. */
  width?: number;
  /** The indices of a vector's leftmost and rightmost bits, where the source says them plainly. */
  range?: [left: number, right: number];
  /** The type mark in lower case, such as `std_logic_vector`; `wire` for Verilog. */
  type: string;
  hasDefault?: boolean;
  line?: number;
}

/** Port names for the clock and for each pin of the socket, in order. Other inputs keep their default, or 0. */
export interface Wiring {
  clock: string;
  pins: string[];
  /** The pins that are one bit of a wider output, by their names, such as `y(1)`. Place 0 is the rightmost bit. */
  elements?: Record<string, { port: string; place: number }>;
  /** Other one-bit inputs that are held at 1, such as an enable. */
  high?: string[];
}

export interface Block {
  address: number;
  bytes: number[];
}

/** The first `length` of `bytes`, at an address of the RAM. One buffer serves case after case. */
export interface Stretch {
  address: number;
  length: number;
  bytes: Uint8Array;
}

/** Only `wait` and `until` take time. Inputs are 0 until driven. */
export type Step =
  /** Replaces the whole RAM: `blocks` over a background of `backgroundByte(junk, address)`. */
  | { op: 'load'; junk: number; blocks: readonly Block[] }
  | { op: 'drive'; pin: number; value: number }
  | { op: 'wait'; clocks: number }
  /** Runs at least one clock, and ends with the first that sees `value`. After `limit` clocks the script times out. */
  | { op: 'until'; pin: number; value: number; limit: number };

export interface Script {
  steps: readonly Step[];
  /**
   * Goes on with the design, pins and RAM as the script before left them, instead of from power-on.
   * Its clocks still count from 0, and its watched pins are logged afresh.
   */
  continues?: boolean;
}

/** What the RAM holds where nothing was loaded: zeros, or the junk that a number from 1 to 255 stands for. */
export function backgroundByte(junk: number, address: number): number {
  return junk === 0 ? 0 : (address * 167 + (address >> 8) * 59 + junk * 97) & 0xff;
}

/** A tool's own words, with their place in the user's source where it is known. */
export interface ToolMessage {
  message: string;
  file?: string;
  line?: number;
}

/** What an engine saw while it played one script. Lists are flat, since there are millions of entries. */
export interface Observation {
  /** `timeout`: the last step begun, an `until`, ran out. `hung`: simulated time stopped advancing. */
  end: 'finished' | 'timeout' | 'aborted' | 'hung';
  cycles: number;
  /** The clock at which each step began, for the steps that did. */
  stepStarts: ArrayLike<number>;
  /** Triples of clock, pin and value: each watched pin at clock 0, then whenever it differs from the clock before. */
  changes: ArrayLike<number>;
  /** Triples of clock, address and byte, for each clock with enable and write at 1. Either may be UNDEFINED. */
  writes: ArrayLike<number>;
  /** The clocks at which a read was enabled with an undefined address. */
  undefinedReads: ArrayLike<number>;
  /** Why the simulation aborted or hung. */
  abort?: ToolMessage;
  /** An integer left its range, and the script was played on a copy with the range widened. */
  overflow?: ToolMessage;
}

/** A signal inside a model, for the timing chart and the state view. */
export type Probe =
  | { name: string; width: number; read(): number }
  | { name: string; states: readonly string[]; read(): string };

/** A built-in design, made at power-on. */
export interface Model {
  /** Values in the order of the socket's pins. The engine writes the inputs; the model keeps the outputs current. */
  readonly pins: Int32Array;
  /** Called when an input has changed: the place for an asynchronous reset and for Mealy outputs. */
  settle(): void;
  /** The rising edge. */
  rise(): void;
  /** The first state machine listed is the one that findings name. */
  probes(): Probe[];
}

/** How long after the rising edge read data appears: 2 ns, or less when the clock is very fast. */
export function readDelayPs(periodPs: number): number {
  return Math.min(2000, Math.floor(periodPs / 5));
}
