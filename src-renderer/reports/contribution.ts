import { benchSays } from '@shared/messages/bench';
import { reportSays as say } from '@shared/messages/reports';
import type { Contribution } from '@/frame/contribution';
import { useProject } from '@/stores/project';
import { hasReport, saveBench, saveReport } from './save';

const exporting = { menu: 'export', section: 0 } as const;

export const contribution: Contribution = {
  commands: [
    {
      ...exporting,
      id: 'export-html',
      label: say.exportHtml(),
      shortcut: 'Mod+E',
      enabled: hasReport,
      run: () => saveReport('html'),
    },
    {
      ...exporting,
      id: 'export-junit',
      label: say.exportJunit(),
      enabled: hasReport,
      run: () => saveReport('junit'),
    },
    {
      ...exporting,
      id: 'export-bench',
      label: benchSays.command(),
      enabled: () => useProject().project !== undefined,
      run: saveBench,
    },
  ],
};
