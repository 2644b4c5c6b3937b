import { watch, watchEffect } from 'vue';
import { call, listen } from '@/core/bridge';
import { commitTyping } from '@/frame/commands';
import { useProject } from '@/stores/project';
import { useProjectFile } from './project-file';

/** The most work that a crash can take. */
const DRAFT_MS = 400;

function keepDrafts(): void {
  const projects = useProject();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keep = (): Promise<void> => {
    const { project, views, name, unsaved } = projects;
    timer = undefined;
    return call('draft:keep', project && unsaved ? { project: { ...project, views }, name } : undefined);
  };
  watch(
    () => projects.unsaved && projects.project,
    () => (timer ??= setTimeout(() => void keep(), DRAFT_MS)),
  );
}

/** Guards unsaved work against a crash, a closed window and another program's changes. */
export function guardWork(): void {
  const projects = useProject();
  const file = useProjectFile();
  keepDrafts();
  listen('project:changed-on-disk', (change) => (file.onDisk = change));
  listen('frame:close-asked', async () => {
    commitTyping();
    if (await file.replace()) await call('frame:close', undefined);
  });
  watchEffect(() => {
    document.title = projects.project ? `${projects.unsaved ? '• ' : ''}${projects.name} – Banco` : 'Banco';
  });
  void file.refresh();
}
