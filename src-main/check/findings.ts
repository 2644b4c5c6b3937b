import type { Finding } from '@shared/report';
import { commonRules } from '../labs/common-rules';
import type { Lab } from '../labs/lab';
import { runTask } from '../system/pool';
import { explainTask } from './explain.task';
import { keyOf, type StationData } from './station';
import type { Tally } from './tally';

/** One finding a fault, errors first, without those that only follow from another. */
export function settleFindings(lab: Lab, findings: Finding[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const finding of findings) {
    const known = merged.get(keyOf(finding));
    if (!known) merged.set(keyOf(finding), { ...finding });
    // Two engines play the same cases, so their counts do not add up.
    else
      known.count =
        known.engine === finding.engine ? known.count + finding.count : Math.max(known.count, finding.count);
  }
  const order = [...Object.keys(commonRules), ...Object.keys(lab.rules)];
  const weight = ({ severity, rule }: Finding): number =>
    (severity === 'error' ? 0 : order.length) + order.indexOf(rule);
  const left = new Set([...merged.values()].sort((a, b) => weight(a) - weight(b)));
  for (const finding of [...left].reverse()) {
    const causes = [...left].filter((other) => other !== finding && other.severity === 'error');
    if (causes.some((cause) => lab.followsFrom?.(finding, cause))) left.delete(finding);
  }
  return [...left];
}

export async function explainFailures(
  station: StationData,
  { failures }: Tally,
  signal: AbortSignal,
): Promise<Finding[]> {
  const tasks = [...failures.values()].map((failure) =>
    runTask(explainTask, { station, failure }, { signal }),
  );
  // Even if one fails, the others must be out of their folder before it is removed.
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}
