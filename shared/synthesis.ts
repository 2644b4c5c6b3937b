import type { LabName } from './labs/names';
import { areaSays } from './messages/area';
import type { Text } from './messages/text';

/** A signal that synthesis has to remember without a clock. */
export interface Latch {
  /** The dotted path below the top level. */
  name: string;
  bits: number;
  file?: string;
  line?: number;
}

/** Estimates for an FPGA with six-input LUTs. A vendor's tool will differ. */
export interface Area {
  luts: number;
  flipFlops: number;
  /** In bits. */
  latches: number;
  latchSignals: Latch[];
  /** Flip-flops by the signal that they hold, most first. */
  registers: { name: string; bits: number }[];
  /** The most LUTs between two registers or pins, and the signals at its ends. */
  longestPath: { luts: number; from?: string; to?: string };
}

export interface AreaReport extends Area {
  /** The top level's name, or `builtin:NAME`. */
  design: string;
  /** Absent for a design that fits no lab. */
  lab?: LabName;
  /** The lab's figures for the netlist, such as `cyclesPerByte`. */
  figures: Record<string, number | string>;
  tools: Record<string, string>;
}

export function describePath({ luts, from, to }: Area['longestPath']): Text {
  if (luts === 0) return areaSays.noLogic();
  return areaSays.pathEnds({ from: from ?? areaSays.unnamed(), to: to ?? areaSays.unnamed() });
}
