import { shallowRef } from 'vue';
import type { Finding } from '@shared/report';
import { useCases } from '@/stores/cases';
import { useCheck } from '@/stores/check';
import { useCursor } from '@/stores/cursor';
import { useFocus } from '@/stores/focus';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';

/** The panels that follow the cursor. Show leaves the user on one of these, if they are there. */
const FOLLOWING = ['timing', 'memory', 'states'];

export const shown = shallowRef<Finding>();

const replayable = ({ smallest, engine }: Finding): boolean => smallest !== undefined && engine !== 'board';

export function canShow(finding: Finding): boolean {
  return useProject().project !== undefined && (replayable(finding) || finding.file !== undefined);
}

export function showSource(finding: Finding): void {
  shown.value = finding;
  const { file, line, state, decidedIn } = finding;
  useFocus().focus = { ...useFocus().focus, file, line, state, decidedIn };
  useLayout().show('source');
}

/** Replays the finding's smallest case, and points every panel at the clock that went wrong. */
export async function show(finding: Finding): Promise<void> {
  const { smallest, engine, signals, address, file, line, cycle, state, decidedIn } = finding;
  if (!smallest || engine === 'board') return showSource(finding);
  const cases = useCases();
  const layout = useLayout();
  shown.value = finding;
  cases.pick({ from: 'finding', name: smallest.name, case: smallest, engine });
  const picked = cases.picks;
  if (file !== undefined) showSource(finding);
  else if (!FOLLOWING.includes(layout.active)) layout.show('timing');

  await useReplay().run();
  if (cases.picks !== picked) return;
  if (cycle !== undefined) useCursor().moveToClock(cycle);
  useFocus().focus = { signals, address, file, line, cycle, state, decidedIn };
}

export async function showNext(): Promise<void> {
  const findings = useCheck().report?.findings.filter(canShow) ?? [];
  const next = findings.at((findings.findIndex((finding) => finding === shown.value) + 1) % findings.length);
  if (next) await show(next);
}
