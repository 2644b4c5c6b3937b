// Where a report goes: the terminal, and the files asked for.
import { Option, type Command } from 'commander';
import type { CheckRequest } from '@shared/check-options';
import { checkSays } from '@shared/messages/check';
import { languages, type Language } from '@shared/messages/text';
import type { Report } from '@shared/report';
import { writeWhole } from '../system/write-file';
import { EXIT, reportFile } from './command';
import { reportJson } from './report-json';
import { reportText } from './report-text';
import { reproduceCommand } from './reproduce';
import { print, printJson, printProblem } from './terminal';

export interface ReportFlags {
  json?: boolean;
  coverage?: boolean;
  junit?: string;
  html?: string;
  language?: Language;
}

export function addReportOptions(command: Command): Command {
  return command
    .option('--json', 'print the report as one JSON document')
    .option('--coverage', 'list the groups of cases that ran')
    .option('--junit <file>', 'write a JUnit XML report', reportFile)
    .option('--html <file>', 'write a self-contained HTML report', reportFile)
    .addOption(new Option('--language <code>', 'of the HTML report; en by default').choices(languages));
}

/** Prints the report, writes its files and sets the exit code. With no `request`, as for a board, nothing is replayed. */
export async function emitReport(
  report: Report,
  flags: ReportFlags,
  { request, signal }: { request?: CheckRequest; signal?: AbortSignal } = {},
): Promise<void> {
  const reproduce = (name: string): string | undefined =>
    request && reproduceCommand(process.argv.slice(2), name);
  for (const warning of report.warnings) printProblem(warning, 'warning');
  if (flags.json) printJson(reportJson(report, reproduce));
  else print(await reportText(report, { reproduce, coverage: flags.coverage || request?.suite === 'deep' }));

  const nothingRan =
    report.verdict === 'fail' && !report.findings.some(({ severity }) => severity === 'error');
  if (nothingRan) printProblem({ text: checkSays.nothingRan() }, 'error');
  process.exitCode = nothingRan ? EXIT.input : report.verdict === 'pass' ? EXIT.done : EXIT.failed;

  if (flags.junit) await writeWhole(flags.junit, (await import('../reports/junit')).renderJunit(report));
  if (flags.html) {
    const { renderHtml } = await import('../reports/html');
    await writeWhole(flags.html, await renderHtml(report, { request, signal, language: flags.language }));
  }
}
