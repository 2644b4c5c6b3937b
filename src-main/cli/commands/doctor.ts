import { examples, type Register } from '../command';

export const register: Register = (program, signal) => {
  program
    .command('doctor')
    .description('say which tools were found, and how to install the others')
    .option('--json', 'print one JSON document')
    .addHelpText('after', examples('banco doctor'))
    .action(async ({ json }: { json?: boolean }) => {
      const { printDoctor } = await import('../doctor');
      await printDoctor(json === true, signal);
    });
};
