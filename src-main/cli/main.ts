import { Command, CommanderError } from 'commander';
import { toProblem } from '@shared/problem';
import { version } from '../../package.json';
import { EXIT, type Register } from './command';
import { clearProgress, plain, printProblem } from './terminal';

const commands = import.meta.glob<Register>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'register',
});

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.input;
  const problem = toProblem(error);
  if (problem.kind !== 'cancelled') printProblem(problem, 'error');
  return problem.kind === 'design' ? EXIT.failed : EXIT[problem.kind];
}

/** A mistake in the arguments of a command ends with where to read about them. */
function pointToHelp(parent: Command, words: string): void {
  for (const command of parent.commands) {
    const typed = `${words} ${command.name()}`;
    pointToHelp(command.showHelpAfterError(`'${typed} --help' shows how it is used.`), typed);
  }
}

async function main(): Promise<void> {
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () =>
      interruption.signal.aborted ? process.exit(EXIT.cancelled) : interruption.abort(),
    );
  }
  // The reader has gone, as with `| head`.
  process.stdout.on('error', () => interruption.abort());

  const program = new Command('banco')
    .description('A lab workbench for digital design.')
    .version(version)
    .enablePositionalOptions()
    .configureOutput({ outputError: (message, write) => write(plain(message)) })
    .exitOverride();
  for (const register of Object.values(commands)) register(program, interruption.signal);
  pointToHelp(program, program.name());

  try {
    await program.parseAsync(process.argv, { from: 'node' });
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
  clearProgress();
}

void main();
