export const labNames = ['memory-encoder', 'crc-spi', 'recursive-encoder'] as const;
export type LabName = (typeof labNames)[number];

export const engineNames = ['model', 'ghdl', 'netlist'] as const;
export type EngineName = (typeof engineNames)[number];

/** What every lab's cases have in common. Each lab's schema is in the file of its name, beside this one. */
export interface LabCase {
  name: string;
}
