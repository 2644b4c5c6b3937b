import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { criteriaOf, faultsOf, sortRows, type GradeRow, type ProjectCriteria } from '@shared/grading';
import { classSays as say } from '@shared/messages/class-panel';
import { chooseFiles } from '@/core/files';
import { useJob } from '@/core/job';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';

export const useClass = defineStore('class', () => {
  const projects = useProject();
  const job = useJob('grade:run');
  const folder = ref<string>();
  const rows = shallowRef<GradeRow[]>([]);
  const finished = ref(false);
  const area = ref(true);
  const fromProject = ref(false);
  /** What the rows were graded with, and so what they open with. */
  const criteria = shallowRef<ProjectCriteria>();
  const order = ref({ key: 'name', descending: false });
  /** Only the rows with this fault are shown. */
  const fault = ref<string>();
  const openedName = ref<string>();

  const shown = computed(() => {
    const wanted = rows.value.filter(
      (row) => !fault.value || faultsOf(row).some(({ name }) => name === fault.value),
    );
    return sortRows(wanted, order.value.key, order.value.descending);
  });

  function clear(): void {
    job.cancel();
    job.progress = job.problem = fault.value = undefined;
    rows.value = [];
    finished.value = false;
  }

  async function choose(): Promise<void> {
    const [chosen] = await chooseFiles({ title: say.chooseTitle(), folder: true });
    if (!chosen) return;
    clear();
    folder.value = chosen;
    useLayout().show('class');
  }

  async function grade(): Promise<void> {
    if (!folder.value) return;
    clear();
    criteria.value = fromProject.value && projects.project ? criteriaOf(projects.project) : undefined;
    const all = await job.run(
      { folder: folder.value, criteria: criteria.value, area: area.value },
      ({ row }) => {
        if (row) rows.value = [...rows.value, row];
      },
    );
    if (!all) return;
    rows.value = all;
    finished.value = true;
  }

  function sortBy(key: string): void {
    order.value = { key, descending: order.value.key === key && !order.value.descending };
  }

  watch(
    () => projects.opened,
    () => (openedName.value = undefined),
    { flush: 'sync' },
  );

  return {
    folder,
    rows,
    shown,
    finished,
    area,
    fromProject,
    criteria,
    order,
    fault,
    openedName,
    running: computed(() => job.running),
    progress: computed(() => job.progress),
    problem: computed(() => job.problem),
    stopped: computed(() => !job.running && !finished.value && !job.problem && job.progress !== undefined),
    choose,
    grade,
    stop: () => job.cancel(),
    sortBy,
  };
});
