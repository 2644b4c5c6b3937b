import { codeFrom, printBits, sourceFrom, withCodeFlags, type CodeFlags } from '../code-flags';
import { examples, type Register } from '../command';

interface Flags extends CodeFlags {
  bits?: string;
  terminate?: boolean;
}

export const register: Register = (program, signal) => {
  withCodeFlags(program.command('encode'))
    .description('Encode bits with a convolutional code.')
    .argument('[file]', 'the message as text of any length, or - for standard input')
    .option('--bits <bits>', 'the message')
    .option('--terminate', 'adds the tail that returns the encoder to state 0')
    .addHelpText(
      'after',
      examples(
        'banco encode --code 5,7 --bits 1010',
        'banco encode --code 2005,2300 --feedback 2005 --bits 10100000',
      ),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      const code = codeFrom(flags);
      const source = await sourceFrom([flags.bits], '--bits', file, signal);
      const { encodeStream } = await import('../../studio/streams');
      await printBits(encodeStream(code, source, flags.terminate === true), flags, signal);
    });
};
