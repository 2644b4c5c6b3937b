import { InvalidArgumentError, Option } from 'commander';
import { allColumns, DEFAULT_TIME_LIMIT } from '@shared/grading';
import { languages } from '@shared/messages/text';
import type { Shard } from '../../grade/submissions';
import { addCheckOptions } from '../check-flags';
import { examples, reportFile, wholeNumber, type Register } from '../command';
import type { GradeFlags } from '../grade-run';

function shard(words: string): Shard {
  const [index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(words) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It takes a share and the number of shares, from 1/8 to 8/8 for example.');
}

export const register: Register = (program, signal) => {
  const command = program
    .command('grade')
    .description('check each file, subfolder or zip in a folder as one submission')
    .argument('<folder>', 'the submissions')
    .option('--csv <file>', 'write the table for a spreadsheet', reportFile)
    .option('--out <folder>', "where the feedback pages and results go; by default Banco's cache")
    .option('--json', 'print the table as one JSON document')
    .addOption(
      new Option('--sort <column>', 'the order of the table').choices(allColumns.map(({ key }) => key)),
    )
    .addOption(new Option('--language <code>', 'of the pages and the CSV').choices(languages).default('en'))
    .option('--shard <k/n>', 'grade only share k of n', shard)
    .option('--fresh', 'check even the submissions that have a result from an earlier run')
    .option('--jobs <n>', 'how many cores to use; all by default', wholeNumber(1, 256))
    .option('--time-limit <seconds>', 'for one submission', wholeNumber(1, 86_400), DEFAULT_TIME_LIMIT)
    .option('--no-area', 'leave out the area estimate, which takes longer than the check')
    .option('--project <file>', 'take the lab, the settings and the cases from a .banco project');
  addCheckOptions(command)
    .addHelpText(
      'after',
      examples(
        'banco grade hand-ins --csv marks.csv --out feedback',
        'banco grade hand-ins --shard 2/8 --out results',
        'banco grade hand-ins --lab memory-encoder --rule late-write=error',
      ),
    )
    .action(async (folder: string, flags: GradeFlags) => {
      const { gradeFolder } = await import('../grade-run');
      await gradeFolder(folder, flags, signal);
    });
};
