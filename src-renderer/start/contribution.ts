import { House } from '@lucide/vue';
import { startSays } from '@shared/messages/start-panel';
import type { Contribution } from '@/frame/contribution';
import StartPanel from './StartPanel.vue';

export const contribution: Contribution = {
  panels: [
    { id: 'start', title: startSays.title(), icon: House, order: 0, component: StartPanel, standalone: true },
  ],
};
