// Reads GHDL's messages, and moves them from the copies that it saw to the user's files.
import type { ToolMessage } from '@shared/simulation';
import { ENDLESS } from './loop-guard';

export const copyName = (index: number): string => `source${index}.vhd`;

const COPY = /source(\d+)\.vhd:(\d+)/;

function placeIn(words: string, files: readonly string[]): Pick<ToolMessage, 'file' | 'line'> {
  const [, index, line] = COPY.exec(words) ?? [];
  const file = files[Number(index)] as string | undefined;
  return file === undefined ? {} : { file, line: Number(line) };
}

const withoutProgram = (line: string): string =>
  line.replace(/^.*?(?:ghdl[\w.-]*|banco_harness(?:\.exe)?):\s*(?:error|info)?:?\s*/, '');

/** The first error of an analysis or an elaboration. */
export function firstError(output: string, files: readonly string[]): ToolMessage {
  const lines = output
    .split(/\r?\n/)
    .filter((line) => /^\S/.test(line) && !/:\s*(?:warning|note):/.test(line));
  const located = lines.find((line) => /^[\w.]+\.vhd:\d+:\d+:/.test(line));
  if (located) {
    return { message: located.replace(/^\S+?:\d+:\d+:\s*(?:error:)?\s*/, ''), ...placeIn(located, files) };
  }
  const telling = lines.filter((line) => !/error during elaboration|compilation error/.test(line));
  const message = telling.slice(0, 2).map(withoutProgram).join(' ');
  return {
    message: message.replace(/ at source\d+\.vhd:\d+/, '').replace(/\S*\.dut@/, ''),
    ...placeIn(output, files),
  };
}

/** The first component that no entity was bound to. GHDL only warns of it, and leaves its outputs undefined. */
export function unboundComponent(output: string, files: readonly string[]): ToolMessage | undefined {
  const match = /^.*instance "[^"]*" of component "([^"]*)" is not bound/m.exec(output);
  return match ? { message: match[1], ...placeIn(match[0], files) } : undefined;
}

/** Why a simulation ended early. The design prints to the same stream, so only the last lines count. */
export function whyStopped(output: string, files: readonly string[]): ToolMessage & { hung: boolean } {
  const tail = output.slice(-20_000).split(/\r?\n/);
  const fromEnd = (shape: RegExp): number => tail.map((line) => shape.test(line)).lastIndexOf(true);
  if (fromEnd(/:info: simulation stopped .* by --stop-delta/) >= 0) {
    return { message: 'signals keep changing within one instant', hung: true };
  }
  const error = fromEnd(/^\S.*:error: (?!simulation failed)/);
  if (error < 0) {
    const message = /GHDL Bug occurred/.test(output)
      ? 'an arithmetic fault, such as a division by zero'
      : fromEnd(/^simulation (?:finished|stopped) @/) >= 0
        ? 'the design ends the simulation itself'
        : 'the simulator crashed, as it does on endless recursion';
    return { message, hung: false };
  }
  const failure = fromEnd(/:\((?:assertion|report) failure\):/);
  if (/(?:assertion|report) failed/.test(tail[error]) && failure >= 0) {
    const words = tail[failure].replace(/^.*?failure\):\s*/, '').slice(0, 200);
    const hung = Object.values(ENDLESS).includes(words);
    const place = placeIn(tail.slice(failure).join('\n'), files);
    return { message: hung ? words : `assertion failed: ${words}`, ...place, hung };
  }
  const message = withoutProgram(tail[error]).replace(/ at \S+:\d+$/, '');
  return { message, ...placeIn(tail.slice(error).join('\n'), files), hung: false };
}
