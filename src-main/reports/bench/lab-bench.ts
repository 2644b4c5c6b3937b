import type { CheckOptions } from '@shared/check-options';
import type { LabCase } from '@shared/labs/names';

export type Grades = CheckOptions['rules'];

/**
 * A lab's part of an exported bench. Its VHDL sits in the one process of frame.ts, where each pin is the signal
 * `tb_ROLE`, `tick` takes a clock, and `fault(rule, words)` reports a broken rule.
 */
export interface LabBench<Case extends LabCase = LabCase, Setup = unknown> {
  /** Declarations that `observe` needs. */
  state(setup: Setup, options: CheckOptions, periodPs: number): string;
  /** Statements for the instant before each rising edge. */
  observe: string;
  /** The procedures that cases call. */
  procedures: string;
  /** Whether the case belongs in a bench, which cannot go on after the simulation aborts. */
  takes?(testCase: Case, grades: Grades): boolean;
  statements(testCase: Case, setup: Setup): string[];
}
