import type { Finding, Report } from '@shared/report';

/** The command that runs the case of this name again. */
type Reproduce = (name: string) => string | undefined;

export function findingJson(finding: Finding, reproduce?: Reproduce): object {
  const { rule, severity, message, cause, count, engine, cycle, state, file, line, address } = finding;
  return {
    ...{ rule, severity, message: message.en, case: finding.case, cycle, state },
    ...{ file, line, cause, count, engine, address },
    expected: finding.comparison?.expected,
    actual: finding.comparison?.actual,
    stimulus: finding.stimulus?.en,
    notes: finding.notes?.map((note) => note.en),
    reproduce: finding.case === undefined ? undefined : reproduce?.(finding.case),
  };
}

/** The report as scripts see it. Keys may be added, and none is ever renamed or removed. */
export function reportJson(report: Report, reproduce?: Reproduce): object {
  const { lab = null, design, verdict, seed, figures, sources, tools, simulated } = report;
  const engines = report.engines.map(({ name, cases, failed, cycles, skipped, stopped, coverage }) => ({
    ...{ name, cases, failed, cycles, skipped: skipped?.en, stopped: stopped?.en },
    coverage: coverage.map((group) => ({ ...group, title: group.title.en })),
  }));
  const findings = report.findings.map((finding) => findingJson(finding, reproduce));
  const warnings = report.warnings.map(({ text, file, line }) => ({ message: text.en, file, line }));
  return { lab, design, verdict, seed, engines, findings, figures, warnings, sources, tools, simulated };
}
