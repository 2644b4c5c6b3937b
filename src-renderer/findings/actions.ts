import { joinTexts, verbatim } from '@shared/messages/text';
import { findingsSays as say } from '@shared/messages/findings-panel';
import type { Finding } from '@shared/report';
import { copyText } from '@/core/files';
import { t } from '@/core/language';
import { useCheck } from '@/stores/check';
import { useLayout } from '@/stores/layout';
import { useNotices } from '@/stores/notices';
import { useProject } from '@/stores/project';
import { factsOf, placeOf } from './summary';

export const canCheck = (): boolean => useProject().project !== undefined;

export function startCheck(deep = false): Promise<void> {
  const layout = useLayout();
  if (layout.active === 'start') layout.show('project');
  layout.findingsOpen = true;
  return useCheck().run(deep ? { suite: 'deep' } : {});
}

export function failedCases(): string[] {
  const { report } = useCheck();
  if (!report || !canCheck() || report.engines.some(({ name }) => name === 'board')) return [];
  // The list of cases is the first engine's; those that only a later engine fails are named by their findings.
  const named = report.findings.flatMap((finding) => (finding.severity === 'error' && finding.case) || []);
  return [...new Set([...report.cases.filter(({ rule }) => rule).map(({ name }) => name), ...named])];
}

export function rerunFailed(): Promise<void> {
  const check = useCheck();
  return check.run({ ...check.overrides, only: failedCases() });
}

function asText(finding: Finding): string {
  const { severity, rule, message, notes = [], stimulus } = finding;
  const place = placeOf(finding);
  const facts = joinTexts([...(place ? [verbatim(place)] : []), ...factsOf(finding)], ', ');
  const lines = [facts, ...notes, ...(stimulus ? [say.smallest({ stimulus })] : [])].map(t);
  return [`${severity} [${rule}]: ${t(message)}`, ...lines.filter((line) => line !== '')].join('\n  ');
}

export async function copyFindings(): Promise<void> {
  await copyText(`${useCheck().report?.findings.map(asText).join('\n\n')}\n`);
  useNotices().inform(say.copied());
}
