import type { Origin } from './nets';

/** A design as Verilog for Yosys to read. */
export interface Translation {
  files: Record<string, string>;
  /** The commands that read the files. */
  read: string[];
  top: string;
  /** See `YosysJob`. */
  confined?: boolean;
  origin: Origin;
  /** For VHDL: GHDL's own netlist, which GHDL can simulate. */
  vhdlNetlist?: string;
}
