import type { Port } from '@shared/simulation';

export type HdlLanguage = 'vhdl' | 'verilog';

export interface SourceFile {
  /** The user's file, which is only ever read. */
  path: string;
  /** Decoded, with `\n` line endings and the original line numbers. */
  text: string;
  sha256: string;
}

/** The sources of one design, without its benches and stale copies. Plain data. */
export interface HdlDesign {
  language: HdlLanguage;
  /** A file comes after those that it depends on. */
  files: SourceFile[];
  top: string;
  /** The file that declares the top level, and the line. */
  file: string;
  line: number;
  ports: Port[];
}
