import type { Report } from '@shared/report';

/** The report as scripts see it. Keys may be added, and none is ever renamed or removed. */
export function reportJson(
  report: Report,
  reproduce: (name: string) => string | undefined = () => undefined,
): object {
  const { lab = null, design, verdict, seed, figures, sources, tools, simulated } = report;
  const engines = report.engines.map(({ name, cases, failed, cycles, skipped, stopped, coverage }) => ({
    ...{ name, cases, failed, cycles, skipped: skipped?.en, stopped: stopped?.en },
    coverage: coverage.map((group) => ({ ...group, title: group.title.en })),
  }));
  const findings = report.findings.map((finding) => {
    const { rule, severity, message, cause, count, engine, cycle, state, file, line, address, comparison } =
      finding;
    return {
      ...{
        rule,
        severity,
        message: message.en,
        case: finding.case,
        cycle,
        state,
        file,
        line,
        cause,
        count,
        engine,
        address,
      },
      expected: comparison?.expected,
      actual: comparison?.actual,
      stimulus: finding.stimulus?.en,
      notes: finding.notes?.map((note) => note.en),
      reproduce: finding.case === undefined ? undefined : reproduce(finding.case),
    };
  });
  const warnings = report.warnings.map(({ text, file, line }) => ({ message: text.en, file, line }));
  return { lab, design, verdict, seed, engines, findings, figures, warnings, sources, tools, simulated };
}
