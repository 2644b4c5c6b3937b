import { SlidersHorizontal } from '@lucide/vue';
import { designSays } from '@shared/messages/design-panel';
import { projectSays as say } from '@shared/messages/project-panel';
import { HDL_EXTENSIONS, PROJECT_EXTENSION } from '@shared/project';
import type { Command, Contribution } from '@/frame/contribution';
import { useProject } from '@/stores/project';
import { useDesign } from './design';
import { chooseDesign, newProject, openDesign } from './new-project';
import { keepPlace } from './place';
import { useProjectFile } from './project-file';
import ProjectPanel from './ProjectPanel.vue';
import { guardWork } from './safekeeping';

function commands(): Command[] {
  const file = useProjectFile();
  const opening = { menu: 'file', section: 0 } as const;
  const saving = { menu: 'file', section: 1, enabled: () => useProject().project !== undefined } as const;
  const recent = file.recent.filter(({ missing }) => !missing);
  return [
    { ...opening, id: 'new-project', label: say.new(), shortcut: 'Mod+N', run: () => newProject() },
    { ...opening, id: 'open-project', label: say.open(), shortcut: 'Mod+O', run: file.choose },
    { ...opening, id: 'open-design', label: designSays.openFiles(), run: () => chooseDesign(false) },
    { ...opening, id: 'open-design-folder', label: designSays.openFolder(), run: () => chooseDesign(true) },
    ...recent.map(({ path }, index): Command => ({
      id: `recent-${index}`,
      menu: 'recent',
      label: path,
      run: () => file.open(path),
    })),
    { ...saving, id: 'save', label: say.save(), shortcut: 'Mod+S', run: () => file.save() },
    { ...saving, id: 'save-as', label: say.saveAs(), shortcut: 'Mod+Shift+S', run: () => file.save(true) },
    {
      ...saving,
      id: 'close-project',
      section: 9,
      label: say.close(),
      shortcut: 'Mod+W',
      run: () => file.replace(),
    },
  ];
}

export const contribution: Contribution = {
  panels: [{ id: 'project', title: say.title(), icon: SlidersHorizontal, order: 5, component: ProjectPanel }],
  commands,
  drops: [
    { extensions: [PROJECT_EXTENSION], open: (path) => useProjectFile().open(path) },
    { extensions: HDL_EXTENSIONS, folders: true, open: (_, paths) => openDesign(paths) },
  ],
  setup() {
    guardWork();
    keepPlace();
    useDesign();
  },
};
