import type { CheckRequest } from '@shared/check-options';
import { verbatim } from '@shared/messages/text';
import type { CheckProgress, Report } from '@shared/report';
import { runCheck } from '../check/run-check';
import { replayCase } from '../check/session';
import { writeVcd } from '../formats/vcd/recording';
import { writeWhole } from '../system/write-file';
import { emitReport, type ReportFlags } from './report-output';
import { colours, print, printProblem, showProgress } from './terminal';

export type OutputFlags = ReportFlags & { vcd?: string };

function onProgress({ engine, stage, done, total }: CheckProgress): void {
  const count =
    stage === 'playing' ? ` ${done.toLocaleString('en')} of ${total.toLocaleString('en')} cases` : '';
  showProgress(`${engine}: ${stage}${count}…`);
}

/** The source's verdict is worth having while the next engine runs. */
function printInterim({ verdict, engines }: Report): void {
  const { name, cases, failed } = engines[engines.length - 1];
  const outcome = verdict === 'pass' ? `passes all ${cases}` : `fails ${failed} of ${cases}`;
  print(colours.dim(`On ${name} the design ${outcome} cases. Going on to the next engine…`));
}

/** The waveform is of the first failing case, else the first. */
async function saveWaveform(
  file: string,
  report: Report,
  request: CheckRequest,
  signal: AbortSignal,
): Promise<void> {
  const finding = report.findings.find(({ smallest, severity }) => smallest && severity === 'error');
  const which = finding?.smallest ?? report.cases.at(0)?.name;
  if (which === undefined)
    return printProblem({ text: verbatim('No case ran, so there is no waveform.'), file }, 'warning');
  const engine = finding?.engine ?? report.engines.find(({ cases }) => cases > 0)?.name;
  const { recording } = await replayCase(request, which, {
    engine: engine === 'board' ? undefined : engine,
    signal,
  });
  await writeWhole(file, writeVcd(recording));
}

export async function checkOnce(
  request: CheckRequest,
  flags: OutputFlags,
  signal: AbortSignal,
): Promise<Report> {
  const report = await runCheck(request, {
    signal,
    onProgress,
    onReport: flags.json ? undefined : printInterim,
  });
  await emitReport(report, flags, { request, signal });
  if (flags.vcd) await saveWaveform(flags.vcd, report, request, signal);
  return report;
}
