import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { DesignInfo } from '@shared/channels/design';
import { designSays as say } from '@shared/messages/design-panel';
import type { Problem } from '@shared/problem';
import { HDL_EXTENSIONS, mapPaths, sourcesOf, type Project } from '@shared/project';
import { call, listen } from '@/core/bridge';
import { baseName, chooseFiles, extensionOf } from '@/core/files';
import { useJob } from '@/core/job';
import { useCheck } from '@/stores/check';
import { useProject } from '@/stores/project';

type Candidate = NonNullable<Problem['candidates']>[number];

const filters = [{ name: say.hdl(), extensions: HDL_EXTENSIONS }];

export function chooseSources(folder: boolean): Promise<string[]> {
  return chooseFiles(
    folder ? { title: say.chooseFolder(), folder } : { title: say.chooseFiles(), filters, many: true },
  );
}

/** For another design altogether: the top level, the pins and the engines were chosen for the one before. */
export function setDesign(design: Project['design']): void {
  useProject().edit((project) => {
    const engines = project.settings.engines.filter((engine) => engine !== 'model' || 'builtin' in design);
    return { ...project, design, settings: { ...project.settings, top: undefined, pins: {}, engines } };
  });
}

export async function addSources(folder: boolean): Promise<void> {
  const chosen = await chooseSources(folder);
  if (chosen.length === 0) return;
  useProject().edit((project) => ({
    ...project,
    design: { paths: [...new Set([...sourcesOf(project), ...chosen])] },
  }));
}

export function removeSource(path: string): void {
  useProject().edit((project) => ({
    ...project,
    design: { paths: sourcesOf(project).filter((other) => other !== path) },
  }));
}

/** Asks where a missing source is. Other missing ones may be chosen with it, and are matched by name. */
export async function locate(path: string, missing: string[]): Promise<void> {
  const title = say.locateTitle({ name: baseName(path) });
  const folder = !HDL_EXTENSIONS.includes(extensionOf(path));
  const found = await chooseFiles({ title, filters, folder, many: missing.length > 1 });
  const namesake = (lost: string): string | undefined =>
    found.find((other) => baseName(other).toLowerCase() === baseName(lost).toLowerCase());
  const moves = new Map(
    found.length === 1 ? [[path, found[0]]] : missing.map((lost) => [lost, namesake(lost)]),
  );
  if (found.length > 0) useProject().edit((project) => mapPaths(project, (old) => moves.get(old) ?? old));
}

/** Where two files declare the same entity, naming the file is what tells them apart. */
export function chooseTop({ top, file }: Candidate, among: Candidate[]): void {
  const shared = among.some((other) => other.file !== file && other.top.toLowerCase() === top.toLowerCase());
  const rivals = among.filter((other) => other.file !== file).map((other) => other.file);
  useProject().edit((project) => {
    const paths = [...new Set([...sourcesOf(project).filter((path) => !rivals.includes(path)), file])];
    return {
      ...project,
      design: shared ? { paths } : project.design,
      settings: { ...project.settings, top },
    };
  });
}

/** What the project's sources hold, kept up to date as they are saved in another editor. */
export const useDesign = defineStore('design', () => {
  const projects = useProject();
  const check = useCheck();
  const job = useJob('design:inspect');
  const info = shallowRef<DesignInfo>();
  /** Counts the times that a source was saved. */
  const saves = ref(0);
  const design = computed(() => projects.project?.design);
  const top = computed(() => projects.project?.settings.top);

  async function inspect(): Promise<void> {
    if (!design.value) return job.cancel();
    info.value = (await job.run({ design: design.value, lab: projects.lab, top: top.value })) ?? info.value;
  }

  /** A file stays watched when a slip in it hides it from the design, since the next save will bring it back. */
  const watched = shallowRef<string[]>([]);
  const sync = { flush: 'sync' } as const;
  watch(
    design,
    () => {
      info.value = undefined;
      watched.value = projects.project ? sourcesOf(projects.project) : [];
    },
    sync,
  );
  watch(
    info,
    (now) => {
      if (now && watched.value.length > 0) watched.value = [...new Set([...watched.value, ...now.files])];
    },
    sync,
  );
  watch([design, top], inspect);
  watch(
    () => watched.value.join('\n'),
    () => call('design:watch', watched.value),
  );
  listen('design:changed', () => {
    saves.value++;
    void inspect();
    check.markSourceChanged();
    // Until the user has asked for one check, nothing of a classmate's design is run.
    if (check.runs > 0) void check.run();
  });

  return { info, saves };
});
