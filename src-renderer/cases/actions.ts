import { ref } from 'vue';
import type { LabName } from '@shared/labs/names';
import { casesSays as say } from '@shared/messages/cases-panel';
import { call } from '@/core/bridge';
import { baseName, chooseFiles } from '@/core/files';
import { t } from '@/core/language';
import { availablePanels } from '@/frame/registry';
import { useCases } from '@/stores/cases';
import { useLayout } from '@/stores/layout';
import { useNotices } from '@/stores/notices';
import { useProject } from '@/stores/project';

/** A new case is short enough to follow by eye, in each lab's own unit. */
const NEW_LENGTH: Record<LabName, number> = { 'memory-encoder': 2, 'crc-spi': 2, 'recursive-encoder': 16 };

export const generating = ref(false);
export const renaming = ref(false);

/** Leaves the panels that do not show a case for the one where this lab's are edited. */
export function revealCase(): void {
  const layout = useLayout();
  if (layout.active !== 'start' && layout.active !== 'project') return;
  const ids = availablePanels().map(({ id }) => id);
  layout.show(['memory', 'case', 'timing'].find((id) => ids.includes(id)) ?? layout.active);
}

export async function generateCases(
  stem: string,
  count: number,
  seed: number,
  length?: number,
): Promise<void> {
  const { lab } = useProject();
  if (!lab) return;
  const made = await call('cases:generate', { lab, count, seed, length });
  useCases().add(made.map((testCase, index) => ({ ...testCase, name: `${stem} ${index + 1}` })));
  revealCase();
}

export async function newCase(): Promise<void> {
  const { lab } = useProject();
  if (lab) await generateCases(t(say.newName()), 1, useCases().all.length + 1, NEW_LENGTH[lab]);
}

export function duplicateCase(): void {
  const cases = useCases();
  if (cases.current) cases.add([cases.current]);
}

export function deleteCase(): void {
  const cases = useCases();
  if (cases.own && cases.current) cases.remove(cases.current.name);
}

export async function importCases(paths?: string[]): Promise<void> {
  const { project } = useProject();
  const notices = useNotices();
  if (!project) return;
  const { lab, settings } = project;
  for (const path of paths ?? (await chooseFiles({ title: say.importTitle(), many: true }))) {
    const { cases, warnings } = await call('cases:import', { lab, path, settings });
    useCases().add(cases);
    notices.inform(say.imported({ count: cases.length, file: baseName(path) }));
    warnings.forEach(notices.warn);
    revealCase();
  }
}
