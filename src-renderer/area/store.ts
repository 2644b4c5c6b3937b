import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { AreaReport } from '@shared/synthesis';
import { useJob } from '@/core/job';
import { useDesign } from '@/project/design';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';

export const useArea = defineStore('area', () => {
  const projects = useProject();
  const design = useDesign();
  const layout = useLayout();
  const job = useJob('synthesis:area');
  const area = shallowRef<AreaReport>();
  /** The figures before the sources last changed, to show what an edit has cost. */
  const before = shallowRef<AreaReport>();
  /** Until the user has asked once, no tool is run on a classmate's design. */
  const asked = ref(false);
  const stale = ref(false);

  async function measure(): Promise<void> {
    if (!projects.project) return;
    const earlier = stale.value ? area.value : undefined;
    asked.value = true;
    const measured = await job.run({ project: projects.project });
    if (!measured) return;
    before.value = earlier ?? before.value;
    area.value = measured;
    stale.value = false;
  }

  function forget(): void {
    job.cancel();
    job.problem = area.value = before.value = undefined;
    asked.value = stale.value = false;
  }

  function refresh(): void {
    if (asked.value && stale.value && layout.active === 'area') void measure();
  }

  watch([() => projects.opened, () => projects.project?.design], forget, { flush: 'sync' });
  watch([() => design.saves, () => projects.project?.settings], () => {
    stale.value = true;
    refresh();
  });
  watch(() => layout.active, refresh);

  return {
    area,
    before,
    stale,
    running: computed(() => job.running),
    problem: computed(() => job.problem),
    measure,
    stop: () => job.cancel(),
  };
});
