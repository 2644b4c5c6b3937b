import { Users } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { classSays as say } from '@shared/messages/class-panel';
import type { Contribution } from '@/frame/contribution';
import { save } from './actions';
import { useClass } from './store';

const saving = { menu: 'export', section: 8, enabled: () => useClass().finished } as const;

export const contribution: Contribution = {
  panels: [
    {
      id: 'class',
      title: say.title(),
      icon: Users,
      order: 80,
      component: defineAsyncComponent(() => import('./ClassPanel.vue')),
      standalone: true,
    },
  ],
  commands: [
    { id: 'grade-class', menu: 'run', section: 8, label: say.gradeCommand(), run: () => useClass().choose() },
    { ...saving, id: 'export-class-csv', label: say.csvCommand(), run: () => save('csv') },
    { ...saving, id: 'export-class-pages', label: say.pagesCommand(), run: () => save('pages') },
  ],
};
