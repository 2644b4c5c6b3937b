import { Cpu } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { areaSays as say } from '@shared/messages/area';
import type { Contribution } from '@/frame/contribution';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useArea } from './store';

const component = defineAsyncComponent(() => import('./AreaPanel.vue'));

export const contribution: Contribution = {
  panels: [{ id: 'area', title: say.title(), icon: Cpu, order: 55, component }],
  commands: [
    {
      id: 'estimate-area',
      menu: 'run',
      section: 2,
      label: say.command(),
      enabled: () => useProject().project !== undefined,
      run() {
        useLayout().show('area');
        return useArea().measure();
      },
    },
  ],
};
