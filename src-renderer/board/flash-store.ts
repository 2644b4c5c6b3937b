import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { stepNames, type FlashStep } from '@shared/board/flash';
import { boardSays } from '@shared/messages/board-panel';
import { toProblem, type Problem } from '@shared/problem';
import type { Project } from '@shared/project';
import type { Report } from '@shared/report';
import { call } from '@/core/bridge';
import { chooseFiles } from '@/core/files';
import { useCheck } from '@/stores/check';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useBoardStore } from './store';

type Images = Project['board'];
export type ImageRole = keyof Images;

export const imageExtensions = { fpga: ['rbf', 'sof', 'bit'], firmware: ['elf'] };

const notBegun = stepNames.map((name): FlashStep => ({ name, state: 'waiting', notes: [], warnings: [] }));

/** The images, and the latest run of Flash and check. */
export const useFlash = defineStore('flash', () => {
  const [board, projects, check] = [useBoardStore(), useProject(), useCheck()];
  /** For when no project is open. */
  const looseImages = shallowRef<Images>({});
  const steps = shallowRef(notBegun);
  const report = shallowRef<Report>();
  /** Why the steps could not even begin. */
  const problem = shallowRef<Problem>();
  const running = ref(false);

  const images = computed(() => projects.project?.board ?? looseImages.value);
  const checks = computed(() => (projects.lab ?? 'crc-spi') === 'crc-spi');

  function setImage(role: ImageRole, path: string | undefined): void {
    const changed = { ...images.value, [role]: path };
    if (projects.project) projects.edit((project) => ({ ...project, board: changed }));
    else looseImages.value = changed;
  }

  async function chooseImage(role: ImageRole): Promise<void> {
    const name = boardSays[role]();
    const [path] = await chooseFiles({ title: name, filters: [{ name, extensions: imageExtensions[role] }] });
    if (path) setImage(role, path);
  }

  function forget(): void {
    // An earlier pass must not stay on show beside a run that fails before it has a verdict.
    if (report.value && check.report === report.value) check.present(undefined);
    steps.value = notBegun;
    report.value = problem.value = undefined;
  }

  async function run(load: boolean): Promise<void> {
    if (running.value) return;
    const { opened } = projects;
    const current = (): boolean => projects.opened === opened;
    useLayout().show('board');
    running.value = true;
    try {
      await board.refresh();
      if (load && !images.value.fpga && !board.virtual && board.ports.tester) await chooseImage('fpga');
      forget();
      const request = {
        ports: board.ports,
        images: load ? images.value : undefined,
        project: projects.project,
      };
      const outcome = await call('board:run', request, {
        onProgress: (now) => current() && (steps.value = now),
      });
      if (!current()) return;
      steps.value = outcome.steps;
      report.value = outcome.report;
      if (outcome.report) check.present(outcome.report);
    } catch (error) {
      problem.value = toProblem(error);
    } finally {
      running.value = false;
    }
  }

  const cancel = (): Promise<void> => call('board:cancel', undefined);

  watch(
    () => projects.opened,
    () => {
      if (running.value) void cancel();
      forget();
    },
  );

  // What stopped a run is most often mended by another port or image. A verdict stays, to be saved.
  watch([() => board.remembered, images], () => running.value || report.value || forget());

  return { images, checks, steps, report, problem, running, setImage, chooseImage, run, cancel };
});
