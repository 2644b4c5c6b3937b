import { reportSays as say } from '@shared/messages/reports';
import { verbatim, type Text } from '@shared/messages/text';
import type { Finding } from '@shared/report';

export interface Fact {
  label: Text;
  value: Text;
}

/** The facts that are known, from pairs of a label and a value. */
export function factsOf(pairs: [Text, Text | string | number | undefined][]): Fact[] {
  return pairs.flatMap(([label, value]) => {
    if (value === undefined || value === '') return [];
    return { label, value: typeof value === 'object' ? value : verbatim(String(value)) };
  });
}

/** Where and when a finding shows. */
export function findingFacts(finding: Finding): Fact[] {
  const { file, line, count } = finding;
  return factsOf([
    [say.source(), file !== undefined && line !== undefined ? `${file}:${line}` : file],
    [say.cause(), finding.cause],
    [say.stimulus(), finding.stimulus],
    [say.clock(), finding.cycle],
    [say.state(), finding.state],
    [say.case(), finding.case],
    [say.shownBy(), finding.case === undefined ? undefined : say.caseCount({ count })],
    [say.engine(), finding.engine],
  ]);
}
