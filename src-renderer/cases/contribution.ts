import { ListChecks } from '@lucide/vue';
import { casesSays as say } from '@shared/messages/cases-panel';
import type { Command, Contribution } from '@/frame/contribution';
import { caseEditorFor } from '@/frame/registry';
import { useCases } from '@/stores/cases';
import { useProject } from '@/stores/project';
import { deleteCase, duplicateCase, generating, importCases, newCase, renaming } from './actions';
import CasePanel from './CasePanel.vue';

const open = (): boolean => useProject().project !== undefined;
const own = (): boolean => useCases().own;

const commands: Omit<Command, 'menu'>[] = [
  { id: 'new-case', label: say.newCommand(), shortcut: 'Mod+T', enabled: open, run: newCase },
  { id: 'generate-cases', label: say.generate(), enabled: open, run: () => (generating.value = true) },
  { id: 'import-cases', label: say.import(), enabled: open, run: () => importCases() },
  {
    id: 'rename-case',
    label: say.rename(),
    shortcut: 'F2',
    enabled: own,
    run: () => (renaming.value = true),
  },
  {
    id: 'duplicate-case',
    label: say.duplicate(),
    shortcut: 'Mod+D',
    enabled: () => useCases().current !== undefined,
    run: duplicateCase,
  },
  { id: 'delete-case', label: say.delete(), enabled: own, run: deleteCase },
  {
    id: 'delete-all-cases',
    label: say.deleteAll(),
    enabled: () => useCases().all.length > 0,
    run: () => useProject().edit((project) => ({ ...project, cases: [] })),
  },
];

export const contribution: Contribution = {
  panels: [
    {
      id: 'case',
      title: say.panel(),
      icon: ListChecks,
      order: 10,
      component: CasePanel,
      shown: () => caseEditorFor(useProject().lab) !== undefined,
    },
  ],
  commands: commands.map((command) => ({ ...command, menu: 'edit', section: 3 })),
};
