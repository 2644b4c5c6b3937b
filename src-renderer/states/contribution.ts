import { Workflow } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import type { Contribution } from '@/frame/contribution';
import { useLayout } from '@/stores/layout';
import { saveDiagram } from './save-diagram';
import { useStates } from './store';

export const contribution: Contribution = {
  panels: [
    {
      id: 'states',
      title: say.states(),
      icon: Workflow,
      order: 40,
      component: defineAsyncComponent(() => import('./StatesPanel.vue')),
    },
  ],
  commands: [
    {
      id: 'export-states-svg',
      menu: 'export',
      label: say.svgItem(),
      enabled: () => useLayout().active === 'states' && useStates().machine !== undefined,
      run: saveDiagram,
    },
  ],
};
