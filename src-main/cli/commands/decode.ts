import { codeFrom, printBits, sourceFrom, withCodeFlags, type CodeFlags } from '../code-flags';
import { examples, type Register } from '../command';

interface Flags extends CodeFlags {
  bits?: string;
  values?: string;
  soft?: boolean;
  terminate?: boolean;
}

export const register: Register = (program, signal) => {
  withCodeFlags(program.command('decode'))
    .description("Find the likeliest message for a received word, with Viterbi's algorithm.")
    .argument('[file]', 'the received word as text of any length, or - for standard input')
    .option('--bits <bits>', 'the received bits')
    .option('--values <numbers>', 'the received values, for soft decisions: +1 is a 0 and -1 is a 1')
    .option('--soft', 'the file holds such values rather than bits')
    .option('--terminate', 'the word ends with a tail, which is left out of the message')
    .addHelpText(
      'after',
      examples(
        'banco decode --code 5,7 --bits 11010001',
        'banco decode --code 7,5 --terminate --values=-0.9,0.1,0.2,1.1,-1.2,-0.8',
      ),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      const code = codeFrom(flags);
      const source = await sourceFrom([flags.bits, flags.values], '--bits / --values', file, signal);
      const soft = file === undefined ? flags.values !== undefined : flags.soft === true;
      const { decodeStream } = await import('../../studio/streams');
      await printBits(
        decodeStream(code, source, { soft, terminated: flags.terminate === true }),
        flags,
        signal,
      );
    });
};
