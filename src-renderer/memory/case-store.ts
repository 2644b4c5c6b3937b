import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { COUNT_ADDRESS } from '@shared/labs/memory-encoder';
import type { RamCase, RamRun } from '@shared/labs/ram-case';
import type { Block } from '@shared/simulation';
import { useCases } from '@/stores/cases';
import { useProject } from '@/stores/project';
import { expectedRam, wholeRam } from './ram';
import { regionsFor } from './regions';

const noRun: RamRun = { ram: [] };

/** A field that is left empty stays out of the project file. */
function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) as Fields;
}

/** The selected case, one run at a time, and the edits to it. */
export const useRamCase = defineStore('ram-case', () => {
  const projects = useProject();
  const cases = useCases();
  const chosen = ref(0);

  const current = computed(() =>
    projects.lab === 'memory-encoder' ? (cases.current as RamCase | undefined) : undefined,
  );
  const runs = computed(() => current.value?.runs ?? [noRun]);
  const index = computed(() => Math.min(chosen.value, runs.value.length - 1));
  const run = computed(() => runs.value[index.value]);
  const junk = computed(() => current.value?.junk ?? 0);
  const loaded = computed(() => wholeRam(run.value.ram, junk.value));
  const length = computed(() => loaded.value.bytes[COUNT_ADDRESS]);

  function change(changes: Partial<RamCase>): void {
    if (current.value && cases.own) cases.update(withoutBlanks({ ...current.value, ...changes }));
  }

  function changeRun(changes: Partial<RamRun>): void {
    change({
      runs: runs.value.map((each, at) =>
        at === index.value ? withoutBlanks({ ...each, ...changes }) : each,
      ),
    });
  }

  function addRun(): void {
    const next = index.value + 1;
    change({ runs: [...runs.value.slice(0, next), { ram: run.value.ram }, ...runs.value.slice(next)] });
    chosen.value = next;
  }

  function removeRun(): void {
    if (runs.value.length > 1) change({ runs: runs.value.filter((_, at) => at !== index.value) });
  }

  watch(
    () => cases.selection?.name,
    () => (chosen.value = 0),
    { flush: 'sync' },
  );
  // An undo shows the run that it changes.
  watch(
    current,
    (now, before) => {
      if (!now || now.name !== before?.name || now.runs.length !== before.runs.length) return;
      const changed = now.runs.flatMap((each, at) => (each === before.runs[at] ? [] : [at]));
      if (changed.length === 1) chosen.value = changed[0];
    },
    { flush: 'sync' },
  );

  return {
    current,
    runs,
    index,
    run,
    junk,
    loaded,
    length,
    expected: computed(() => expectedRam(run.value.ram, junk.value)),
    regions: computed(() => regionsFor(length.value)),
    editable: computed(() => cases.own),
    choose: (at: number) => (chosen.value = at),
    change,
    changeRun,
    setRam: (ram: Block[]) => changeRun({ ram }),
    addRun,
    removeRun,
  };
});
