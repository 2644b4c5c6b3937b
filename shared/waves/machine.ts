/** States go by their index in `Machine.states`. */
export interface Transition {
  from: number;
  to: number;
  /** How often this case takes it. 0 for one that only other cases of a built-in design take. */
  count: number;
}

/** A state machine, as the rising edges of a replayed case see it. */
export interface Machine {
  /** The signal that holds the state. */
  name: string;
  states: string[];
  /** How many clocks were spent in each state. */
  clocks: number[];
  /** Those that a reset forces are left out. */
  transitions: Transition[];
  /** The state that a reset leads to, or else the first. */
  initial: number;
}

/** A stay in one state, from one clock to another inclusive. */
export interface Visit {
  state: number;
  from: number;
  to: number;
}

/** The design at one clock. */
export interface Moment {
  /** Each signal of the trace as this clock's edge sees it, and as the next one does. */
  now: (string | undefined)[];
  next: (string | undefined)[];
  /** The state of each machine. */
  states: (number | undefined)[];
  /** One machine's visits around this clock. */
  visits: Visit[];
}
