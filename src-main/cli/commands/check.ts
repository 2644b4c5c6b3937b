import { addCheckOptions, requestFrom, type CheckFlags } from '../check-flags';
import type { OutputFlags } from '../check-once';
import { examples, reportFile, type Register } from '../command';
import { addReportOptions } from '../report-output';

export const register: Register = (program, signal) => {
  const command = program
    .command('check')
    .description('check a design against its lab, and explain each fault')
    .argument('<target...>', 'a .banco project, HDL files, a folder, or builtin:NAME');
  addReportOptions(addCheckOptions(command))
    .option('--vcd <file>', 'write the waveform of the first failing case, else the first', reportFile)
    .option('--watch', 'check again whenever a source is saved')
    .addHelpText(
      'after',
      examples(
        'banco check project_reti_logiche.vhd',
        'banco check builtin:single-fsm',
        'banco check my-vivado-project --suite none --random 1000 --chain no-reset',
      ),
    )
    .action(async (targets: string[], flags: CheckFlags & OutputFlags & { watch?: boolean }) => {
      if (flags.watch) return (await import('../watch')).watchAndCheck(targets, flags, signal);
      const { checkOnce } = await import('../check-once');
      await checkOnce(await requestFrom(targets, flags), flags, signal);
    });
};
