import { InvalidArgumentError } from 'commander';
import { imageFormats, type ImageFormat, type Radix } from '@shared/memory-formats';
import { examples, type Register } from '../command';
import type { MemoryOptions } from '../memory-output';

const otherNames = new Map<string, ImageFormat>([
  ['hex', 'ihex'],
  ['intel-hex', 'ihex'],
  ['mem', 'readmemh'],
  ['txt', 'list'],
  ['vhd', 'vhdl'],
  ['raw', 'bin'],
  ['binary', 'bin'],
]);

function format(words: string): ImageFormat {
  const name = words.toLowerCase().replace(/^[$.]/, '');
  const found = imageFormats.find((known) => known === name) ?? otherNames.get(name);
  if (!found) throw new InvalidArgumentError(`The formats are ${imageFormats.join(', ')}.`);
  return found;
}

function radix(words: string): Radix {
  if (/^(16|hex)$/i.test(words)) return 16;
  if (/^(10|dec)$/i.test(words)) return 10;
  if (/^(2|bin)$/i.test(words)) return 2;
  throw new InvalidArgumentError('It takes hex, dec or bin.');
}

export const register: Register = (program, signal) => {
  program
    .command('memory')
    .description('Show a memory image, or convert it to another format.')
    .argument('<file>', 'a memory image; its format is told from its content')
    .option('--to <format>', `convert to ${imageFormats.join(', ')}`, format)
    .option('-o, --output <file>', 'write to a file, whose extension picks the format without --to')
    .option('--from <format>', 'read it as this format, whatever it looks like', format)
    .option('--radix <radix>', 'hex, dec or bin: the radix of values in a format that declares none', radix)
    .option('--name <signal>', 'which memory to read, from VHDL with several')
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      examples(
        'banco memory ram.coe',
        'banco memory ram.coe -o ram.mif',
        'banco memory tb.vhd --name RAM1 --to csv',
      ),
    )
    .action(async (file: string, options: MemoryOptions) => {
      const { showMemory } = await import('../memory-output');
      await showMemory(file, options, signal);
    });
};
