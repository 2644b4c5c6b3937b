import { defineAsyncComponent } from 'vue';
import { Binary } from '@lucide/vue';
import { registersSays } from '@shared/messages/registers-panel';
import type { Contribution } from '@/frame/contribution';

export const contribution: Contribution = {
  panels: [
    {
      id: 'registers',
      title: registersSays.registers(),
      icon: Binary,
      order: 25,
      labs: ['crc-spi'],
      standalone: true,
      component: defineAsyncComponent(() => import('./RegistersPanel.vue')),
    },
  ],
  caseEditors: { 'crc-spi': defineAsyncComponent(() => import('./CrcCaseEditor.vue')) },
};
