import { InvalidArgumentError, Option } from 'commander';
import { parseDuration } from '@shared/waves/time';
import { radixes } from '@shared/waves/values';
import { collect, examples, type Register } from '../command';
import type { WaveOptions } from '../wave-listing';

function duration(words: string): bigint {
  const fs = /^0+$/.test(words) ? 0n : parseDuration(words);
  if (fs === undefined)
    throw new InvalidArgumentError('It takes a time with its unit, such as 250ns or 1.5us.');
  return fs;
}

export const register: Register = (program, signal) => {
  program
    .command('wave')
    .description("List a VCD waveform's signals, with their values at one time.")
    .argument('<file>', 'a VCD file')
    .option('--at <time>', 'the time, such as 250ns (default: the end)', duration)
    .option('--signal <text>', 'only signals with this in their name; repeatable', collect)
    .addOption(new Option('--radix <radix>', 'how the table shows vectors').choices(radixes))
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      examples('banco wave run.vcd --at 250ns', 'banco wave run.vcd --signal state --json'),
    )
    .action(async (file: string, options: WaveOptions) => {
      const { listWave } = await import('../wave-listing');
      await listWave(file, options, signal);
    });
};
