import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { DraftInfo, OpenProject, RecentProject } from '@shared/channels/projects';
import { projectFileSays } from '@shared/messages/project-file';
import { projectSays as say } from '@shared/messages/project-panel';
import { PROJECT_EXTENSION, PROJECT_VERSION, projectSchema, type Project } from '@shared/project';
import { call } from '@/core/bridge';
import { chooseFiles } from '@/core/files';
import { useProject } from '@/stores/project';
import { useQuestion } from '@/stores/question';

/** Opening, saving and leaving a project, with the questions that keep work from being lost. */
export const useProjectFile = defineStore('project-file', () => {
  const projects = useProject();
  const { ask } = useQuestion();
  const recent = shallowRef<RecentProject[]>([]);
  const drafts = shallowRef<DraftInfo[]>([]);
  const onDisk = shallowRef<{ removed: boolean }>();

  async function refresh(): Promise<void> {
    [recent.value, drafts.value] = await Promise.all([
      call('project:recent', undefined),
      call('draft:list', undefined),
    ]);
  }

  async function enter(open: OpenProject | undefined): Promise<void> {
    onDisk.value = undefined;
    projects.load(open);
    await refresh();
  }

  /** Tells whether the project was saved. */
  async function save(askWhere = false, overwrite = false): Promise<boolean> {
    const { project, views, name } = projects;
    if (!project) return false;
    const saved = await call('project:save', { project: { ...project, views }, name, askWhere, overwrite });
    if (saved === 'cancelled') return false;
    if (saved === 'changed-on-disk') {
      const answer = await ask({
        title: say.overwriteTitle(),
        text: say.changedOnDisk(),
        answers: [
          { id: 'overwrite', label: say.overwrite() },
          { id: 'elsewhere', label: say.saveAs(), primary: true },
        ],
      });
      return answer !== undefined && save(answer === 'elsewhere', true);
    }
    projects.markSaved(project, saved);
    onDisk.value = undefined;
    await refresh();
    return true;
  }

  async function mayLeave(): Promise<boolean> {
    if (!projects.unsaved) return true;
    const answer = await ask({
      title: say.saveFirst({ name: projects.name }),
      text: say.saveFirstText(),
      answers: [
        { id: 'discard', label: say.dontSave() },
        { id: 'save', label: say.save(), primary: true },
      ],
    });
    return answer === 'discard' || (answer === 'save' && save());
  }

  /** Tells whether the project was opened. */
  async function open(path: string): Promise<boolean> {
    if (!(await mayLeave())) return false;
    await enter(await call('project:open', { path }));
    return true;
  }

  async function choose(): Promise<void> {
    const filters = [{ name: projectFileSays.projects(), extensions: [PROJECT_EXTENSION] }];
    const [path] = await chooseFiles({ title: say.openTitle(), filters });
    if (path) await open(path);
  }

  /** Tells whether the user let the open project go. */
  async function replace(next?: OpenProject): Promise<boolean> {
    if (!(await mayLeave())) return false;
    await call('project:leave', undefined);
    await enter(next);
    return true;
  }

  function create(name: string, { lab, design }: Pick<Project, 'lab' | 'design'>): Promise<boolean> {
    return replace({ name, project: projectSchema.parse({ version: PROJECT_VERSION, lab, design }) });
  }

  async function reload(): Promise<void> {
    const { path, name, unsaved } = projects;
    const answers = [{ id: 'reload', label: say.reload() }];
    if (unsaved && !(await ask({ title: say.reloadTitle({ name }), text: say.reloadText(), answers })))
      return;
    if (path) await enter(await call('project:open', { path }));
  }

  async function restore({ id }: DraftInfo): Promise<void> {
    if (await mayLeave()) await enter(await call('draft:restore', { id }));
  }

  async function discard({ id, name }: DraftInfo): Promise<void> {
    const answers = [{ id: 'discard', label: say.discard() }];
    if (!(await ask({ title: say.discardTitle({ name }), text: say.discardText(), answers }))) return;
    await call('draft:discard', { id });
    await refresh();
  }

  async function forget(path: string): Promise<void> {
    await call('project:forget', { path });
    await refresh();
  }

  return {
    recent,
    drafts,
    onDisk,
    refresh,
    save,
    open,
    choose,
    replace,
    create,
    reload,
    restore,
    discard,
    forget,
  };
});
