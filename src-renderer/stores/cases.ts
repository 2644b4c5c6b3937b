import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { EngineName, LabCase } from '@shared/labs/names';
import { useProject } from './project';

/** One of the project's cases, one of the suite's, the smallest case of a finding, or one that a panel made. */
export interface Selection {
  from: 'project' | 'suite' | 'finding' | 'panel';
  name: string;
  /** For a case that is not the project's. One of the suite's has none until it has been replayed. */
  case?: LabCase;
  engine?: EngineName;
}

/** Gives each name that is taken the first free number. */
function withFreeNames<Case extends LabCase>(cases: readonly Case[], taken: readonly LabCase[]): Case[] {
  const names = new Set(taken.map(({ name }) => name));
  const next = new Map<string, number>();
  return cases.map((testCase) => {
    const stem = testCase.name.replace(/ \d+$/, '');
    let { name } = testCase;
    for (let number = next.get(stem) ?? 2; names.has(name); next.set(stem, ++number))
      name = `${stem} ${number}`;
    names.add(name);
    return { ...testCase, name };
  });
}

export const useCases = defineStore('cases', () => {
  const projects = useProject();
  const selection = shallowRef<Selection>();
  /** Counts the times that the user has picked a case. */
  const picks = ref(0);
  const all = computed<LabCase[]>(() => projects.project?.cases ?? []);
  const own = computed(() => selection.value?.from === 'project');
  const current = computed(() =>
    own.value ? all.value.find(({ name }) => name === selection.value?.name) : selection.value?.case,
  );

  function pick(picked: Selection): void {
    selection.value = picked;
    picks.value++;
  }

  function select(name: string): void {
    pick({ from: all.value.some((testCase) => testCase.name === name) ? 'project' : 'suite', name });
  }

  function setAll(cases: LabCase[], mergeKey?: string): void {
    projects.edit((project) => ({ ...project, cases: cases as typeof project.cases }), mergeKey);
  }

  function add<Case extends LabCase>(cases: readonly Case[], mergeKey?: string): void {
    if (cases.length === 0) return;
    const added = withFreeNames(cases, all.value);
    setAll([...all.value, ...added], mergeKey);
    selection.value = { from: 'project', name: added[0].name };
  }

  /** Replaces the selected case. One that is not the project's is copied into it. */
  function update<Case extends LabCase>(next: Case, mergeKey?: string): void {
    const before = current.value;
    if (!own.value || !before) return add([next], mergeKey);
    setAll(
      all.value.map((testCase) => (testCase === before ? next : testCase)),
      mergeKey,
    );
  }

  function remove(name: string): void {
    setAll(all.value.filter((testCase) => testCase.name !== name));
  }

  // When the selected case is renamed, deleted or undone away, the one in its place is selected.
  watch(
    all,
    (now, before) => {
      if (selection.value && (!own.value || current.value)) return;
      const index = before.findIndex(({ name }) => name === selection.value?.name);
      const heir = now.at(Math.min(Math.max(index, 0), now.length - 1));
      selection.value = heir && { from: 'project', name: heir.name };
    },
    { flush: 'sync' },
  );

  return { all, selection, picks, own, current, pick, select, add, update, remove };
});
