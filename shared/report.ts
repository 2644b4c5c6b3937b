import type { EngineName, LabCase, LabName } from './labs/names';
import type { Text } from './messages/text';
import type { Problem } from './problem';
import type { Recording } from './recording';
import type { Observation, Script, Socket, Wiring } from './simulation';

export type Severity = 'error' | 'warning';

/** Values that should have been equal, lined up. `null` is a value that never came, and -1 an undefined one. */
export interface Comparison {
  /** The address or index of the first value. */
  start: number;
  bits: number;
  expected: number[];
  actual: (number | null)[];
}

/** A broken rule, as a lab's rules see it in one case. */
export interface Fault {
  rule: string;
  message: Text;
  /** Tells apart faults of one rule that deserve a finding each. */
  key?: string;
  cycle?: number;
  /** The earlier clock at which the design took the wrong step, where the rule can tell. */
  decidedAt?: number;
  file?: string;
  line?: number;
  cause?: string;
  /** The diagnosis and what to try, a sentence each. */
  notes?: Text[];
  comparison?: Comparison;
  /** The roles of the pins concerned. */
  signals?: string[];
  /** The RAM address concerned. */
  address?: number;
}

/** One fault, however many cases show it. Its clock and state are those of `smallest`. */
export interface Finding extends Fault {
  severity: Severity;
  engine?: EngineName | 'board';
  /** How many cases show it. */
  count: number;
  /** The planned case that `smallest` was shrunk from. */
  case?: string;
  smallest?: LabCase;
  /** `smallest` in words. */
  stimulus?: Text;
  state?: string;
  /** The state at `decidedAt`. */
  decidedIn?: string;
}

export interface EngineResult {
  name: EngineName | 'board';
  cases: number;
  failed: number;
  cycles: number;
  /** Why the engine could not run. */
  skipped?: Text;
  /** Why it left some planned cases out. */
  stopped?: Text;
  /** Each group of cases, and how many of them ran. */
  coverage: { group: string; title: Text; planned: number; cases: number; failed: number }[];
}

export interface CaseResult {
  name: string;
  group: string;
  cycles: number;
  /** The first error in this case; absent when it passed. */
  rule?: string;
}

export interface Report {
  /** Absent when the source is too broken to tell. */
  lab?: LabName;
  /** The top level's name, or `builtin:NAME`. */
  design: string;
  verdict: 'pass' | 'fail';
  seed: number;
  engines: EngineResult[];
  findings: Finding[];
  figures: Record<string, number | string>;
  /** The first engine's cases in order, up to a limit: the first ones, then only failures. */
  cases: CaseResult[];
  /** Problems with input files that did not stop the check. */
  warnings: Problem[];
  sources: { file: string; sha256: string }[];
  /** Versions by tool name. */
  tools: Record<string, string>;
  /** Made with the virtual board. */
  simulated?: boolean;
}

export interface CheckProgress {
  engine: EngineName;
  stage: 'preparing' | 'playing' | 'explaining';
  done: number;
  total: number;
}

/** Something that took place on a bus, from one clock to another inclusive. */
export interface Transaction {
  from: number;
  to: number;
  kind: 'read' | 'write' | 'other';
  label: string;
  address?: number;
  /** What should have been on the bus, where the lab knows. */
  expected?: string;
  wrong?: boolean;
}

/** One case played from power-on with every signal recorded. */
export interface Replay {
  lab: LabName;
  engine: EngineName;
  case: LabCase;
  socket: Socket;
  wiring: Wiring;
  script: Script;
  observation: Observation;
  faults: Fault[];
  transactions: Transaction[];
  recording: Recording;
}
