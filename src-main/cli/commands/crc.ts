import { Option, type Command } from 'commander';
import { fileModes, MOST_GENERATED_WORDS } from '@shared/labs/crc-files';
import { addDesignOptions } from '../check-flags';
import { examples, wholeNumber, type Register } from '../command';

const calculator = (): Promise<typeof import('../crc-calculator')> => import('../crc-calculator');
const files = (): Promise<typeof import('../crc-files')> => import('../crc-files');

const modelOption = (): Option =>
  new Option(
    '-m, --model <name>',
    'a catalogue name or alias, or parameters as in "width=16 poly=0x1021 init=0xffff"',
  ).default('CRC-16/XMODEM');
const modeOption = (otherwise: string): Option =>
  new Option('--mode <mode>', `a restart after each word, or one long message; ${otherwise}`).choices(
    fileModes,
  );

function registerFiles(crc: Command, signal: AbortSignal): void {
  crc
    .command('generate')
    .description("Write the CRC lab's command files, of random words, and their references.")
    .argument('[folder]', 'where to write them', '.')
    .addOption(modeOption('both by default'))
    .option('--count <n>', 'words in each file', wholeNumber(1, MOST_GENERATED_WORDS), 100)
    .option('--seed <n>', 'the seed of the words', wholeNumber(0, 0xffffffff), 1)
    .addOption(modelOption())
    .option('--force', 'replace files that exist')
    .addHelpText('after', examples('banco crc generate bench --mode single --count 500'))
    .action(async (folder, options) => (await files()).generate(folder, options));
  crc
    .command('reference')
    .description('Work out the reference for a command file.')
    .argument('<commands>', 'the command file')
    .addOption(modeOption("by default the one in the file's name"))
    .addOption(modelOption())
    .option('-o, --output <file>', 'write it to this file')
    .addHelpText('after', examples('banco crc reference input_commands_long.txt -o ref_long.txt'))
    .action(async (commands, options) => (await files()).reference(commands, options));
  addDesignOptions(crc.command('run'))
    .description('Play a command file on a design, and give its result file.')
    .argument('<commands>', 'the command file')
    .argument('<target...>', 'a project, HDL files, a folder or builtin:NAME')
    .addOption(modeOption("by default the one in the file's name"))
    .option('--crc-model <name>', 'the CRC that builtin:word-parallel computes')
    .option('-o, --output <file>', 'write the results to this file')
    .addHelpText('after', examples('banco crc run input_commands_long.txt src -o output_results_long.txt'))
    .action(async (commands, targets, options) => (await files()).run(commands, targets, options, signal));
  crc
    .command('compare')
    .description('Compare a result file with its reference, line by line; exit 1 if they differ.')
    .argument('<results>', 'the result file')
    .argument('<reference>', 'the reference file')
    .option('--json', 'print one JSON document')
    .addHelpText('after', examples('banco crc compare output_results_long.txt ref_long.txt'))
    .action(async (results, reference, options) => (await files()).compare(results, reference, options));
}

export const register: Register = (program, signal) => {
  const crc = program
    .command('crc')
    .description("Print a CRC in hex, or work with the CRC lab's files.")
    .enablePositionalOptions()
    .argument('[file]', 'the message as a file, or - for standard input')
    .option('--hex <digits>', 'the message as hex bytes')
    .option('--text <text>', 'the message as UTF-8 text')
    .addOption(modelOption())
    .option('--list [letters]', "list the catalogue's models, or those with these letters in a name")
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      examples(
        'banco crc --hex 12062203',
        'banco crc --text 123456789 --model CRC-32',
        'banco crc image.rbf',
      ),
    )
    .action(async (file, options) => (await calculator()).calculate(file, options, signal));
  crc
    .command('identify')
    .description('Name the catalogue models that give these CRCs; exit 1 if none does.')
    .argument('<samples...>', 'each a message and its CRC in hex, as MESSAGE=CRC')
    .option('--json', 'print one JSON document')
    .addHelpText('after', examples('banco crc identify 1206=18d8 12062203=9048'))
    .action(async (samples, options) => (await calculator()).identify(samples, options));
  registerFiles(crc, signal);
};
