import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { z } from 'zod';
import type { OpenProject } from '@shared/channels/projects';
import type { Project, ProjectSettings } from '@shared/project';

const UNDO_STEPS = 500;

/** The open project. It is never changed in place, so an earlier state is all that undo needs. */
export const useProject = defineStore('project', () => {
  const project = shallowRef<Project>();
  const saved = shallowRef<Project>();
  /** Kept apart, because looking around is neither unsaved work nor a step to undo. */
  const views = shallowRef<Project['views']>({});
  const past = shallowRef<Project[]>([]);
  const future = shallowRef<Project[]>([]);
  const name = ref('');
  const path = ref<string>();
  const opened = ref(0);
  let lastMergeKey: string | undefined;

  function load(open: OpenProject | undefined): void {
    views.value = open?.project.views ?? {};
    project.value = open && { ...open.project, views: {} };
    saved.value = open?.unsaved ? undefined : project.value;
    name.value = open?.name ?? '';
    path.value = open?.path;
    past.value = future.value = [];
    lastMergeKey = undefined;
    opened.value++;
  }

  function markSaved(state: Project, file: { name: string; path: string }): void {
    saved.value = state;
    name.value = file.name;
    path.value = file.path;
    lastMergeKey = undefined;
  }

  /** Edits in a row with the same `mergeKey` are undone together. */
  function edit(change: (project: Project) => Project, mergeKey?: string): void {
    const before = project.value;
    const after = before && change(before);
    if (!before || after === before) return;
    if (mergeKey === undefined || mergeKey !== lastMergeKey)
      past.value = [...past.value.slice(-UNDO_STEPS), before];
    lastMergeKey = mergeKey;
    future.value = [];
    project.value = after;
  }

  function changeSettings(changes: Partial<ProjectSettings>): void {
    edit((before) => ({ ...before, settings: { ...before.settings, ...changes } }));
  }

  function travel(from: typeof past, to: typeof past): void {
    const state = from.value.at(-1);
    if (!state || !project.value) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, project.value];
    project.value = state;
    lastMergeKey = undefined;
  }

  /** What a panel kept, unless it no longer fits the panel's schema. */
  function view<View>(panel: string, schema: z.ZodType<View>): View | undefined {
    return schema.safeParse(views.value[panel]).data;
  }

  function setView(panel: string, value: unknown): void {
    views.value = { ...views.value, [panel]: value };
  }

  return {
    project,
    views,
    name,
    path,
    opened,
    lab: computed(() => project.value?.lab),
    unsaved: computed(() => project.value !== saved.value),
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    load,
    markSaved,
    edit,
    changeSettings,
    view,
    setView,
  };
});
