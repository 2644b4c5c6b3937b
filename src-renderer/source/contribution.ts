import { FileCode } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { sourceSays } from '@shared/messages/source-panel';
import type { Contribution } from '@/frame/contribution';

export const contribution: Contribution = {
  panels: [
    {
      id: 'source',
      title: sourceSays.title(),
      icon: FileCode,
      order: 50,
      component: defineAsyncComponent(() => import('./SourcePanel.vue')),
    },
  ],
};
