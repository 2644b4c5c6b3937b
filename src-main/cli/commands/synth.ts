import { addDesignOptions, requestFrom, type CheckFlags } from '../check-flags';
import { examples, type Register } from '../command';
import { print, printJson, showProgress } from '../terminal';

export const register: Register = (program, signal) => {
  const command = program
    .command('synth')
    .description('estimate the area of a design: LUTs, flip-flops, latches and the longest path')
    .argument('<target...>', 'a .banco project, HDL files, a folder, or builtin:NAME');
  addDesignOptions(command)
    .option('--json', 'print the figures as one JSON document')
    .addHelpText(
      'after',
      examples('banco synth project_reti_logiche.vhd', 'banco synth builtin:pipelined --json'),
    )
    .action(async (targets: string[], flags: CheckFlags & { json?: boolean }) => {
      const [{ measureArea }, { areaText }] = await Promise.all([
        import('../../check/netlist/measure-area'),
        import('../area-text'),
      ]);
      const request = await requestFrom(targets, flags);
      showProgress('synthesizing…');
      const area = await measureArea(request, signal);
      if (flags.json) printJson(area);
      else print(areaText(area));
    });
};
