import { counted } from '@shared/figures';
import { engineTitles, findingsSays as say } from '@shared/messages/findings-panel';
import type { Text } from '@shared/messages/text';
import type { CheckProgress, EngineResult, Finding, Report, Severity } from '@shared/report';
import { baseName } from '@/core/files';

export function countOf({ findings }: Report, severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** The figures that are worth a place beside the verdict. */
const HEADLINES = ['cyclesPerByte', 'clocksPerWord', 'latency'] as const;

/** The count is of the cases that agree with the verdict before it. */
function casesOf({ cases, failed }: EngineResult): Text {
  return failed > 0
    ? say.casesFailed({ failed: counted(failed), cases: counted(cases) })
    : say.casesPassed({ passed: counted(cases), cases: counted(cases) });
}

/** What follows the verdict on its line. */
export function detailsOf(report: Report): Text[] {
  const warnings = countOf(report, 'warning');
  const ran = report.engines.filter(({ cases }) => cases > 0);
  const telling = ran.find(({ failed }) => failed > 0) ?? ran.sort((a, b) => b.cases - a.cases).at(0);
  const onBoard = report.simulated ? say.onSimulatedBoard() : say.onBoard();
  return [
    ...(report.engines.some(({ name }) => name === 'board') ? [onBoard] : []),
    ...(warnings > 0 ? [say.warnings({ count: warnings })] : []),
    ...(telling ? [casesOf(telling)] : []),
    ...HEADLINES.flatMap((key) => {
      const count = report.figures[key];
      return typeof count === 'number' ? [say[key]({ count })] : [];
    }),
  ];
}

export function describeProgress(progress: CheckProgress | undefined): Text {
  if (!progress) return say.checking();
  const { engine, stage, done, total } = progress;
  return say[stage]({ engine: engineTitles[engine](), done: counted(done), total: counted(total) });
}

export function placeOf({ file, line }: Pick<Finding, 'file' | 'line'>): string | undefined {
  return file && (line === undefined ? baseName(file) : `${baseName(file)}:${line}`);
}

/** Where and how often a finding shows. */
export function factsOf({ cycle, state, count, smallest, engine }: Finding): Text[] {
  return [
    cycle !== undefined && say.atClock({ cycle }),
    state !== undefined && say.inState({ state }),
    smallest !== undefined && say.inCases({ count }),
    engine !== undefined && engineTitles[engine](),
  ].filter((fact) => fact !== false);
}
