import type { CheckOptions } from '@shared/check-options';
import type { LabCase, LabName } from '@shared/labs/names';
import type { Text } from '@shared/messages/text';
import type { Problem } from '@shared/problem';
import type { Recording } from '@shared/recording';
import type { Fault, Finding, Severity, Transaction } from '@shared/report';
import type { Model, Observation, Port, Script, Socket, Stretch, Wiring } from '@shared/simulation';

export interface Builtin {
  name: string;
  /** The VHDL twin, from the package's root. */
  twin: string[];
  /** The twin's ports, which name the model's pins too. */
  wiring: Wiring;
  create(options: CheckOptions): Model;
  /** Rewrites a file of the twin so that it follows the same options as the model. */
  configure?(source: string, options: CheckOptions): string;
}

/** Cases made on demand from their index, so that a million take no more memory than one. */
export interface CaseGroup<Case extends LabCase = LabCase> {
  name: string;
  /** Exactly what the group covers. */
  title: Text;
  count: number;
  /** In a large group, a case's name ends in its index or the number after it, which is how it is found again. */
  at(index: number): Case;
  bulk?: Bulk;
  /** A case's name, where making the case just for that would be slow. */
  nameAt?(index: number): string;
}

export interface BulkData {
  /** All that the case loads. */
  input: Stretch;
  /** What the RAM must hold at the end. The rules care about no other byte that the design writes. */
  output: Stretch;
}

/** Lets the netlist engine play millions of cases without making each: those of one shape differ only in data. */
export interface Bulk {
  shape(index: number): number;
  /** Room for any one case. */
  blank(): BulkData;
  fill(index: number, data: BulkData): void;
}

export interface Failure<Case extends LabCase = LabCase> {
  case: Case;
  fault: Fault;
}

/** Plays scripts, each from power-on. */
export type Play = (scripts: Script[]) => Promise<Observation[]>;

export interface Survey<Setup> {
  wiring: Wiring;
  /** Whatever planning and judging must know about this design. Plain data: it goes to the workers. */
  setup: Setup;
  figures: Record<string, number | string>;
}

/** An assignment: its pins, its right answers, the cases worth trying and the rules that a design must keep. */
export interface Lab<Case extends LabCase = LabCase, Setup = unknown> {
  name: LabName;
  socket: Socket;
  /** The lab's own rules, first causes first. Those of every lab are in common-rules.ts. */
  rules: Record<string, Severity>;
  builtins: Builtin[];

  /** From 0, not this lab's, to 1, exactly its ports. It picks the lab, and the top level in a folder. */
  fit(ports: Port[]): number;
  /** The ways to plug the design in, likeliest first. Throws a design or input error that names the misfit. */
  wirings(ports: Port[], pins: Record<string, string>): Wiring[];
  /** Learns by trial what the suite depends on. It copes with a design that fails; the suite reports that. */
  survey(wirings: Wiring[], playOn: (wiring: Wiring) => Play, options: CheckOptions): Promise<Survey<Setup>>;

  /** The standard suite, simplest cases first. Case names are unique across groups. */
  standard(setup: Setup, seed: number): CaseGroup<Case>[];
  /** What the deep suite adds to it. */
  deep?(setup: Setup, seed: number): CaseGroup<Case>[];
  /** Throws an input error for a length that the lab does not have. */
  random(name: string, seed: number, index: number, length?: number): Case;
  /** The same random cases, in bulk. */
  randomBulk?(seed: number, length?: number): Bulk;
  /** For a soak: the case as it runs straight after another. Its script then `continues`. */
  chain?: { link(next: Case, reset: boolean): Case; join(links: Case[]): Case };
  readCases?(file: string, options?: CheckOptions): Promise<{ cases: Case[]; warnings: Problem[] }>;

  script(testCase: Case, setup: Setup): Script;
  /**
   * What is broken, first causes first: a check keeps the first error and all warnings.
   * An abort or a hang is a fault too: see `abortFault`.
   */
  judge(testCase: Case, observation: Observation, setup: Setup): Fault[];
  /** Simpler cases to try when shrinking, boldest first. Repeating it must come to an end. */
  smaller(testCase: Case): Iterable<Case>;
  /** Diagnoses a shrunk failure, with more experiments if need be. It may turn out to be another rule's. */
  explain?(failure: Failure<Case>, play: Play, setup: Setup): Promise<Failure<Case>>;
  /** Whether a finding only follows from another, and so is left out. */
  followsFrom?(finding: Finding, other: Finding): boolean;
  describe(testCase: Case): Text;
  /** Bus traffic for the timing chart. */
  transactions?(testCase: Case, observation: Observation, recording: Recording, setup: Setup): Transaction[];
}

export function listGroup<Case extends LabCase>(name: string, title: Text, cases: Case[]): CaseGroup<Case> {
  return { name, title, count: cases.length, at: (index) => cases[index] };
}
