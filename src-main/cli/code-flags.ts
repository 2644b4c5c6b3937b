// What `encode`, `decode` and `ber` have in common.
import { once } from 'node:events';
import type { Command } from 'commander';
import { writeBits } from '@shared/coding/bits';
import { parseCode, type Code } from '@shared/coding/convolutional';
import { propertiesOf, warningAbout } from '@shared/coding/distance';
import { codingSays } from '@shared/messages/coding';
import { inputError } from '@shared/problem';
import type { TextSource } from '../studio/streams';
import { printProblem } from './terminal';

export interface CodeFlags {
  code: string;
  feedback?: string;
  json?: boolean;
}

export function withCodeFlags(command: Command): Command {
  return command
    .requiredOption(
      '--code <generators>',
      'in octal, newest tap highest: 7,5 or, for two inputs, "23,35,0;0,5,13"',
    )
    .option('--feedback <generator>', 'makes the code recursive; one for each input')
    .option('--json', 'prints one JSON document');
}

/** A catastrophic code is used all the same, after a warning. */
export function codeFrom(flags: CodeFlags): Code {
  const code = parseCode(flags.code, flags.feedback);
  const warning = warningAbout(propertiesOf(code));
  if (warning) printProblem({ text: warning }, 'warning');
  return code;
}

const HELD_BITS = 65_536;

/** Prints one line of bits as they come. A short one is held to the end, so that an error leaves no half result. */
export async function printBits(
  pieces: AsyncIterable<Uint8Array>,
  { json }: CodeFlags,
  signal: AbortSignal,
): Promise<void> {
  let held = json ? '{ "bits": "' : '';
  for await (const bits of pieces) {
    signal.throwIfAborted();
    held += writeBits(bits);
    if (held.length < HELD_BITS) continue;
    if (!process.stdout.write(held)) await once(process.stdout, 'drain', { signal });
    held = '';
  }
  process.stdout.write(`${held}${json ? '" }' : ''}\n`);
}

/** The text that was typed after one of `flags`, or else the file. */
export async function sourceFrom(
  typed: (string | undefined)[],
  flags: string,
  file: string | undefined,
  signal: AbortSignal,
): Promise<TextSource> {
  const pieces = typed.filter((text) => text !== undefined);
  if (pieces.length + Number(file !== undefined) !== 1) throw inputError(codingSays.oneSource({ flags }));
  return file === undefined ? { pieces } : (await import('../studio/streams')).fileSource(file, signal);
}
