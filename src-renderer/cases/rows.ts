import { useCases } from '@/stores/cases';
import { useCheck } from '@/stores/check';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';
import { useSettings } from '@/stores/settings';

export interface CaseRow {
  name: string;
  status: 'pass' | 'error' | 'none';
  rule?: string;
}

const rowOf = (name: string, rule: string | undefined): CaseRow => ({
  name,
  rule,
  status: rule ? 'error' : 'pass',
});

/** A case has the result of the last check until it is edited; the selected one then has that of its replay. */
export function ownRows(): CaseRow[] {
  const { report, checked } = useCheck();
  const { replay, stale, running } = useReplay();
  const { all, current } = useCases();
  const { project } = useProject();
  const unedited = new Set<object>(checked?.settings === project?.settings ? checked?.cases : []);
  const grades = {
    ...useSettings().labs.find(({ name }) => name === project?.lab)?.rules,
    ...project?.settings.rules,
  };
  const results = new Map(report?.cases.map((result) => [result.name, result]));
  return all.map((testCase) => {
    const { name } = testCase;
    const result = unedited.has(testCase) ? results.get(name) : undefined;
    if (result) return rowOf(name, result.rule);
    if (testCase !== current || !replay || stale || running) return { name, status: 'none' };
    return rowOf(name, replay.faults.find(({ rule }) => grades[rule] === 'error')?.rule);
  });
}

/** The failures come first. */
export function suiteRows(): CaseRow[] {
  const { report, checked } = useCheck();
  const own = new Set(checked?.cases.map(({ name }) => name));
  const rows = (report?.cases ?? [])
    .filter(({ name }) => !own.has(name))
    .map(({ name, rule }) => rowOf(name, rule));
  return [...rows.filter(({ rule }) => rule), ...rows.filter(({ rule }) => !rule)];
}
