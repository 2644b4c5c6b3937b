import { InvalidArgumentError, type Command } from 'commander';

export const EXIT = { done: 0, failed: 1, input: 2, missing: 3, internal: 70, cancelled: 130 } as const;

/**
 * Each file in commands/ exports one of these as `register`. An action sets `process.exitCode` or throws a
 * BancoError. `signal` aborts on Ctrl+C.
 */
export type Register = (program: Command, signal: AbortSignal) => void;

export function examples(...lines: string[]): string {
  return `\n${lines.length > 1 ? 'Examples' : 'Example'}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** For an option that can be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number, most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`It takes a whole number from ${least} to ${most}.`);
  };
}

/** For an option that names a report to write. With the name left out, as in `--html a.vhd b.vhd`, a source would go. */
export function reportFile(path: string): string {
  if (!/\.(vhdl?|s?v|banco|zip)$/i.test(path)) return path;
  throw new InvalidArgumentError('It takes the file to write, and this is the name of a design.');
}
