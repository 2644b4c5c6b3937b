import { figureLabel } from '@shared/figures';
import type { EngineResult, Report } from '@shared/report';
import { findingText, plural } from './finding-text';
import { colours, plainLine } from './terminal';

export function verdictLine({ verdict, design, lab, findings, simulated }: Report): string {
  const count = (severity: string): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const counts = ['error', 'warning']
    .filter((severity) => count(severity) > 0)
    .map((severity) => plural(count(severity), severity));
  const badge = verdict === 'pass' ? colours.green('PASS') : colours.red('FAIL');
  const about = [lab, simulated && 'simulated board'].filter(Boolean).join(', ');
  return `${colours.bold(badge)}  ${plainLine(design)}${about && ` (${about})`}${counts.length > 0 ? `: ${counts.join(', ')}` : ''}`;
}

export function engineLine({ name, cases, failed, cycles, skipped, stopped }: EngineResult): string {
  const passed = `${(cases - failed).toLocaleString('en')} of ${plural(cases, 'case')} passed`;
  const outcome = skipped
    ? `skipped. ${skipped.en}`
    : `${passed}${cycles > 0 ? `, ${plural(cycles, 'clock')}` : ''}`;
  return `  ${name.padEnd(10)}${plainLine(outcome)}${stopped ? `. ${stopped.en}` : ''}`;
}

function coverageLines({ coverage }: EngineResult): string[] {
  return coverage.map(({ cases, title }) =>
    colours.dim(`  ${cases.toLocaleString('en').padStart(20)}  ${plainLine(title.en)}`),
  );
}

export interface TextOptions {
  /** Lists what each engine covered. */
  coverage?: boolean;
  reproduce?(name: string): string | undefined;
}

/** The verdict, then each fault once. */
export async function reportText(report: Report, { coverage, reproduce }: TextOptions): Promise<string> {
  const figures = Object.entries(report.figures).map(
    ([key, value]) =>
      `${figureLabel(key).en}: ${typeof value === 'number' ? value.toLocaleString('en') : plainLine(value)}`,
  );
  const summary = [
    verdictLine(report),
    ...report.engines.flatMap((engine) => [engineLine(engine), ...(coverage ? coverageLines(engine) : [])]),
    ...(figures.length > 0 ? [`  ${figures.join(' · ')}`] : []),
  ];
  const findings = report.findings.map((finding) =>
    findingText(finding, finding.case === undefined ? undefined : reproduce?.(finding.case)),
  );
  return [summary.join('\n'), ...(await Promise.all(findings))].join('\n\n');
}
