import { addCheckOptions, requestFrom, type CheckFlags } from '../check-flags';
import { examples, type Register } from '../command';
import { plainLine, print, printProblem } from '../terminal';

export const register: Register = (program, signal) => {
  const command = program
    .command('export')
    .description('write a self-checking VHDL-93 bench, for Vivado or ModelSim')
    .argument('<target...>', 'a .banco project, HDL files, a folder, or builtin:NAME')
    .requiredOption('--bench <file>', 'the bench to write; its entity is banco_tb');
  addCheckOptions(command)
    .addHelpText(
      'after',
      examples(
        'banco export project_reti_logiche.vhd --bench banco_tb.vhd',
        'banco export encoder.banco --suite none --random 20 --bench short_tb.vhd',
      ),
    )
    .action(async (targets: string[], flags: CheckFlags & { bench: string }) => {
      const { exportBench } = await import('../../reports/bench/export-bench');
      const { cases, warnings } = await exportBench(await requestFrom(targets, flags), flags.bench, signal);
      for (const warning of warnings) printProblem(warning, 'warning');
      print(`Wrote ${plainLine(flags.bench)}: entity banco_tb, ${cases} ${cases === 1 ? 'case' : 'cases'}.`);
    });
};
