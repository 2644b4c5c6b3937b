import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { codeOfTaps, LAB_TAPS, type TapVectors } from '@shared/labs/recursive-encoder';
import { stepperRows, type StepperRow } from '@shared/labs/stepper';
import { attempt } from '../attempt';

const UNDO_STEPS = 200;

/** The bits fed so far, as runs with a reset before each. All but the last have at least one. */
export const useStepper = defineStore('stepper', () => {
  const typedTaps = ref<TapVectors>({ ...LAB_TAPS });
  const tapError = computed(() => attempt(() => codeOfTaps(typedTaps.value)).error);
  /** The last that were valid, so that the drawing stays while a vector is being retyped. */
  const taps = computed<TapVectors>((before) =>
    tapError.value ? (before ?? LAB_TAPS) : { ...typedTaps.value },
  );

  const runs = shallowRef(['']);
  const past = shallowRef<string[][]>([]);
  /** The row that the drawing shows; absent for the present state. */
  const picked = ref<number>();
  const fedRuns = computed(() => runs.value.filter((bits) => bits !== ''));
  const count = computed(() => runs.value.reduce((sum, { length }) => sum + length, 0));
  const tables = computed(() => {
    const vectors = taps.value;
    const made: ReturnType<typeof stepperRows>[] = [];
    const all = runs.value;
    return (run: number) => (made[run] ??= stepperRows(all[run], vectors));
  });

  function rowAt(index: number): StepperRow {
    let run = 0;
    while (index >= runs.value[run].length) index -= runs.value[run++].length;
    return tables.value(run)(index);
  }

  const shown = computed(() => {
    const last = runs.value.length - 1;
    return picked.value === undefined ? tables.value(last)(runs.value[last].length - 1) : rowAt(picked.value);
  });

  function replace(next: string[]): void {
    past.value = [...past.value.slice(-UNDO_STEPS), runs.value];
    runs.value = next;
    picked.value = undefined;
  }

  function undo(): void {
    runs.value = past.value.at(-1) ?? runs.value;
    past.value = past.value.slice(0, -1);
    picked.value = undefined;
  }

  return {
    typedTaps,
    tapError,
    taps,
    runs,
    fedRuns,
    count,
    picked,
    shown,
    canUndo: computed(() => past.value.length > 0),
    rowAt,
    replace,
    undo,
    feed: (bits: string) => replace([...runs.value.slice(0, -1), runs.value.at(-1) + bits]),
    reset: () => replace([...fedRuns.value, '']),
  };
});
