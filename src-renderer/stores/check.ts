import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { CheckNews } from '@shared/channels/check';
import type { Project, ProjectSettings } from '@shared/project';
import type { CheckProgress, Report } from '@shared/report';
import { useJob } from '@/core/job';
import { useProject } from './project';

/** Settings for one check only, and the names of the only cases to run. */
export type Overrides = Partial<ProjectSettings> & { only?: string[] };

export const useCheck = defineStore('check', () => {
  const projects = useProject();
  const job = useJob('check:run');
  const report = shallowRef<Report>();
  const progress = shallowRef<CheckProgress>();
  /** The project that the report is about, and how it was checked. */
  const basis = shallowRef<{ project?: Project; overrides: Overrides; sourceChanged?: boolean }>();
  /** The report lacks some engine's result: it is still running, or was stopped. */
  const partial = ref(false);
  const cancelled = ref(false);
  /** Counts the checks begun on this design. */
  const runs = ref(0);
  const design = computed(() => projects.project?.design);
  /** Opening or dropping a design runs nothing of its author's: that waits until the user asks. */
  const asked = ref(false);
  const mayRun = computed(() => asked.value || (design.value !== undefined && 'builtin' in design.value));

  const stale = computed(() => {
    const { project: then, sourceChanged = false } = basis.value ?? {};
    const now = projects.project;
    if (!then || !now) return false;
    return sourceChanged || then.settings !== now.settings || then.cases !== now.cases;
  });

  function allowRunning(): void {
    asked.value = true;
  }

  async function run(overrides: Overrides = {}): Promise<void> {
    const { project } = projects;
    if (!project) return;
    const { only, ...settings } = overrides;
    const show = (made: Report, incomplete: boolean): void => {
      report.value = made;
      partial.value = incomplete;
      basis.value = { project, overrides };
    };
    const hear = (news: CheckNews): void => {
      if ('report' in news) show(news.report, true);
      else progress.value = news.progress;
    };
    allowRunning();
    runs.value++;
    progress.value = undefined;
    cancelled.value = false;
    const made = await job.run(
      { project: { ...project, settings: { ...project.settings, ...settings } }, only },
      hear,
    );
    if (made) show(made, false);
    else if (job.problem && !partial.value) report.value = undefined;
  }

  function cancel(): void {
    cancelled.value = job.running;
    job.cancel();
  }

  function markSourceChanged(): void {
    if (basis.value) basis.value = { ...basis.value, sourceChanged: true };
  }

  /** Shows a report that was made elsewhere, such as on the board. */
  function present(made: Report | undefined): void {
    job.cancel();
    job.problem = undefined;
    report.value = made;
    basis.value = undefined;
    partial.value = cancelled.value = false;
  }

  // The verdict on one design says nothing of another.
  watch(
    [() => projects.opened, design],
    () => {
      present(undefined);
      asked.value = false;
      runs.value = 0;
    },
    { flush: 'sync' },
  );

  return {
    report,
    progress,
    partial,
    cancelled,
    runs,
    stale,
    mayRun,
    allowRunning,
    running: computed(() => job.running),
    problem: computed(() => job.problem),
    checked: computed(() => basis.value?.project),
    overrides: computed(() => basis.value?.overrides ?? {}),
    run,
    cancel,
    present,
    markSourceChanged,
  };
});
