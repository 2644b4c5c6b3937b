import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { z } from 'zod';
import { useProject } from '@/stores/project';
import { savedRowSchema } from './rows';
import { useSource } from './source';

/** Femtoseconds, as digits: a JSON number would round them. */
const time = z.string().regex(/^\d{1,38}$/);

const viewSchema = z.object({
  /** Absent until the user changes them, so that the default follows the design. */
  rows: z.array(savedRowSchema).optional(),
  /** The case that the times belong to. */
  case: z.string().optional(),
  from: time.optional(),
  to: time.optional(),
  mark: time.optional(),
});
export type View = z.infer<typeof viewSchema>;

/** What the user has made of the chart. A case's view is saved in the project; a file's lasts while it is open. */
export const useView = defineStore('timing-view', () => {
  const projects = useProject();
  const source = useSource();
  const ofFile = shallowRef<View>({});
  const view = computed(() =>
    source.choice === 'file' ? ofFile.value : (projects.view('timing', viewSchema) ?? {}),
  );

  watch(
    () => source.file?.path,
    () => (ofFile.value = {}),
    { flush: 'sync' },
  );

  function change(changes: View): void {
    const changed = { ...view.value, ...changes };
    if (source.choice === 'file') ofFile.value = changed;
    else projects.setView('timing', changed);
  }

  return { view, change };
});
