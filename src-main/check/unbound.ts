import { designSays } from '@shared/messages/designs';
import { designError, type Problem } from '@shared/problem';
import type { Rig } from './engines';
import type { Tally } from './tally';

/**
 * A component with no entity is sometimes a leftover that does no harm, and gets a warning. If even the first case
 * fails, a file is missing, and whatever else went wrong follows from that.
 */
export function judgeUnbound(rig: Rig, { results }: Tally): Problem[] {
  const unbound = rig.engine === 'ghdl' ? rig.build.unbound : undefined;
  if (!unbound) return [];
  const { message: name, file, line } = unbound;
  if (results.at(0)?.rule) throw designError(designSays.unbound({ name }), { file, line });
  return [{ kind: 'input', text: designSays.unbound({ name }), file, line }];
}
