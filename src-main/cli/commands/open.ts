import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { EXIT, examples, type Register } from '../command';

export const register: Register = (program, signal) => {
  program
    .usage('[PROJECT] | COMMAND [options]')
    .argument('[PROJECT...]', 'a .banco project, a design or a waveform to open in the window')
    .helpCommand(true)
    .addHelpText('after', examples('banco', 'banco encoder.banco', 'banco check encoder.vhd'))
    .action(async (words: string[]) => {
      // A bare word is a mistyped command, even where a folder happens to have that name.
      if (words.length > 0 && !/[./\\]/.test(words[0])) {
        const names = program.commands.map((command) => command.name()).join(', ');
        program.error(`error: unknown command '${words[0]}'. The commands are: ${names}.`);
      }
      const { openProject } = await import('../../projects/file');
      for (const word of words) {
        // What is wrong with a project is said here, where it was asked for.
        if (!existsSync(word) || /\.banco$/i.test(word)) await openProject(word);
      }
      const { runWindow } = await import('../window');
      const code = await runWindow(
        words.map((word) => resolve(word)),
        signal,
      );
      process.exitCode = code === 0 ? EXIT.done : signal.aborted ? EXIT.cancelled : EXIT.internal;
    });
};
