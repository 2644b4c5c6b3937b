import type { Port } from '@shared/simulation';

export type HdlLanguage = 'vhdl' | 'verilog';

export interface SourceFile {
  /** The user's file, which is only ever read. */
  path: string;
  /** Decoded and made fit for the tools, with every line at its original number. */
  text: string;
  sha256: string;
}

/** The sources of one design, without its benches and stale copies. Plain data. */
export interface HdlDesign {
  language: HdlLanguage;
  dataFiles?: DataFile[];
  /** A file comes after those that it depends on. */
  files: SourceFile[];
  top: string;
  /** The file that declares the top level, and the line. */
  file: string;
  line: number;
  ports: Port[];
}

/** A file in the design's own folder that it reads, such as a table of constants. */
export interface DataFile {
  /** As the source names it. */
  name: string;
  path: string;
}

/** An entity or module that could be the top level. */
export interface Candidate {
  top: string;
  /** The file that declares it, and the line. */
  file: string;
  line: number;
  ports: Port[];
  /** See `Standing` in standing.ts. */
  standing: number;
  /** Everything that it instantiates, at any depth, in lower case. */
  contains: string[];
  /** Equal for two copies of one design. */
  fingerprint: string;
  /** Throws a design error for a source that must not be run. */
  assemble(): HdlDesign | Promise<HdlDesign>;
}
