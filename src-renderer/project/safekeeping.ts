import { watch, watchEffect } from 'vue';
import { call, listen } from '@/core/bridge';
import { commitTyping } from '@/frame/commands';
import { useProject } from '@/stores/project';
import { useProjectFile } from './project-file';

/** The most work that a crash can take, in a project of the usual size. */
const DRAFT_MS = 400;
/** Drafts of a huge project are spaced out, so that they take a tenth of the page's time at most. */
const SPACING = 10;

function keepDrafts(): void {
  const projects = useProject();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let tookMs = 0;
  const keep = (): Promise<void> => {
    const { project, views, name, unsaved } = projects;
    timer = undefined;
    const began = performance.now();
    const kept = call(
      'draft:keep',
      project && unsaved ? { project: { ...project, views }, name } : undefined,
    );
    tookMs = performance.now() - began;
    return kept;
  };
  watch(
    () => projects.unsaved && projects.project,
    () => (timer ??= setTimeout(() => void keep(), Math.max(DRAFT_MS, SPACING * tookMs))),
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
