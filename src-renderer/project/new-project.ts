import type { LabName } from '@shared/labs/names';
import { designSays } from '@shared/messages/design-panel';
import { labTitles } from '@shared/messages/frame';
import { projectSays as say } from '@shared/messages/project-panel';
import type { Text } from '@shared/messages/text';
import { call } from '@/core/bridge';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import { useLayout } from '@/stores/layout';
import { useNotices } from '@/stores/notices';
import { useProject } from '@/stores/project';
import { useQuestion } from '@/stores/question';
import { useSettings } from '@/stores/settings';
import { chooseSources, setDesign } from './design';
import { useProjectFile } from './project-file';

function askForLab(text: Text): Promise<LabName | undefined> {
  const answers = useSettings().labs.map(({ name }) => ({ id: name, label: labTitles[name]() }));
  return useQuestion().ask({ title: say.newTitle(), text, answers });
}

export async function newProject(forLab?: LabName): Promise<void> {
  const lab = forLab ?? (await askForLab(say.newText()));
  if (lab) await useProjectFile().create(t(say.untitled()), { lab, design: { paths: [] } });
}

/** Sources of the open project's lab become its design, and keep its cases. Any others start a project. */
export async function openDesign(paths: string[]): Promise<void> {
  const projects = useProject();
  const name = baseName(paths[0]);
  const found = await call('design:inspect', { design: { paths } });
  if (found.files.length === 0 && found.problem) return useNotices().warn(found.problem);
  const lab = found.lab ?? projects.lab ?? (await askForLab(designSays.whichLab()));
  if (!lab) return;
  // A project that was only ever a look at another design has nothing to keep.
  const bare = projects.path === undefined && !projects.unsaved && projects.project?.cases.length === 0;
  if (lab !== projects.lab || bare) {
    const created = await useProjectFile().create(name.replace(/\.[^.]+$/, ''), { lab, design: { paths } });
    // The empty list of findings is what says to press Check.
    useLayout().findingsOpen ||= created;
    return;
  }
  setDesign({ paths });
  useNotices().inform(designSays.replaced({ name }));
  if (useLayout().active === 'start') useLayout().show('project');
}

export async function chooseDesign(folder: boolean): Promise<void> {
  const paths = await chooseSources(folder);
  if (paths.length > 0) await openDesign(paths);
}
