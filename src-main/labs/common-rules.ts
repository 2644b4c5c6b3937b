import type { CheckOptions } from '@shared/check-options';
import { checkSays } from '@shared/messages/check';
import { ruleSays } from '@shared/messages/rules';
import { inputError } from '@shared/problem';
import type { Fault, Severity } from '@shared/report';
import type { Observation, ToolMessage } from '@shared/simulation';

/** The rules that every lab has. */
export const commonRules: Record<string, Severity> = {
  'compile-error': 'error',
  'unsafe-source': 'error',
  'runtime-error': 'error',
  'synthesis-mismatch': 'error',
  'range-overflow': 'warning',
  latch: 'warning',
};

/** A misspelt rule would be regraded to no effect. */
export function requireKnownRules(
  lab: { name: string; rules: Record<string, Severity> },
  grades: CheckOptions['rules'],
): void {
  const rules = [...Object.keys(lab.rules), ...Object.keys(commonRules)];
  const rule = Object.keys(grades).find((name) => !rules.includes(name));
  if (rule !== undefined)
    throw inputError(checkSays.noSuchRule({ lab: lab.name, rule, rules: rules.join(', ') }));
}

/** The fault of a simulation that aborted or hung, if this one did. */
export function abortFault({ end, cycles, abort }: Observation): Fault | undefined {
  if (end !== 'aborted' && end !== 'hung') return undefined;
  const values = { cycle: cycles, reason: abort?.message ?? end };
  return {
    rule: 'runtime-error',
    // One slip, copied from state to state, aborts in the same way on many lines.
    key: `${abort?.file} ${abort?.message.replace(/-?\d+/g, '')}`,
    message: end === 'hung' ? ruleSays.hung(values) : ruleSays.aborted(values),
    notes: end === 'hung' ? [ruleSays.hungHint()] : undefined,
    cycle: cycles,
    file: abort?.file,
    line: abort?.line,
  };
}

export function overflowFault({ file, line }: ToolMessage): Fault {
  return {
    rule: 'range-overflow',
    message: ruleSays.overflow(),
    notes: [ruleSays.overflowHint()],
    file,
    line,
  };
}
