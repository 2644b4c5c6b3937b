import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { ReplayView } from '@shared/channels/check';
import type { LabCase } from '@shared/labs/names';
import { useJob } from '@/core/job';
import { useCases } from './cases';
import { useCheck } from './check';
import { useProject } from './project';

/** The pause in typing after which an edited case is played again. */
const SETTLE_MS = 150;

/** The selected case, played with every signal recorded. It follows the selection, edits and each new check. */
export const useReplay = defineStore('replay', () => {
  const projects = useProject();
  const cases = useCases();
  const check = useCheck();
  const job = useJob('check:replay');
  const replay = shallowRef<ReplayView>();
  const played = shallowRef<LabCase>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    clearTimeout(timer);
    check.allowRunning();
    const { project } = projects;
    const { selection, current } = cases;
    if (!project || !selection) return clear();
    const subject = selection.from === 'suite' || !current ? selection.name : { ...current };
    const view = await job.run({
      project: { ...project, cases: [] },
      case: subject,
      engine: selection.engine,
    });
    if (job.problem) replay.value = undefined;
    if (!view) return;
    if (selection.from === 'suite' && cases.selection === selection)
      cases.selection = { ...selection, case: view.case };
    played.value = selection.from === 'suite' ? view.case : current;
    replay.value = view;
  }

  function clear(): void {
    clearTimeout(timer);
    job.cancel();
    job.problem = replay.value = undefined;
  }

  function follow(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void (check.mayRun && run()), delayMs);
  }

  const sync = { flush: 'sync' } as const;
  const ownCase = computed(() => (cases.own ? cases.current : undefined));
  watch([ownCase, () => projects.project?.settings], () => follow(SETTLE_MS), sync);
  watch(
    () => check.runs,
    () => follow(0),
    sync,
  );
  watch(
    () => cases.picks,
    () => {
      check.allowRunning();
      follow(0);
    },
    sync,
  );
  watch(
    [() => projects.opened, () => projects.project?.design],
    () => {
      clear();
      follow(0);
    },
    sync,
  );

  return {
    replay,
    running: computed(() => job.running),
    problem: computed(() => job.problem),
    stale: computed(() => replay.value !== undefined && played.value !== cases.current),
    run,
  };
});
