import { defineAsyncComponent } from 'vue';
import { Waypoints } from '@lucide/vue';
import { codePanelSays as say } from '@shared/messages/code-panel';
import type { Contribution } from '@/frame/contribution';

export const contribution: Contribution = {
  panels: [
    {
      id: 'code',
      title: say.code(),
      icon: Waypoints,
      order: 60,
      component: defineAsyncComponent(() => import('./CodePanel.vue')),
      labs: ['memory-encoder', 'recursive-encoder'],
      standalone: true,
    },
  ],
  caseEditors: { 'recursive-encoder': defineAsyncComponent(() => import('./case/StreamCaseEditor.vue')) },
};
