import { CircuitBoard } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { boardSays as say } from '@shared/messages/board-panel';
import type { Contribution, Drop } from '@/frame/contribution';
import { useLayout } from '@/stores/layout';
import { imageExtensions, useFlash, type ImageRole } from './flash-store';
import FlashButton from './FlashButton.vue';

function dropOf(role: ImageRole): Drop {
  return {
    extensions: imageExtensions[role],
    open(path) {
      useFlash().setImage(role, path);
      useLayout().show('board');
    },
  };
}

const component = defineAsyncComponent(() => import('./BoardPanel.vue'));
const inMenu = { menu: 'run', section: 3 } as const;

export const contribution: Contribution = {
  panels: [{ id: 'board', title: say.title(), icon: CircuitBoard, order: 70, component, standalone: true }],
  toolbar: [{ order: 10, component: FlashButton }],
  commands: [
    {
      ...inMenu,
      id: 'flash',
      label: say.flashCommand(),
      shortcut: 'F7',
      enabled: () => !useFlash().running,
      run: () => useFlash().run(true),
    },
    {
      ...inMenu,
      id: 'check-board',
      label: say.checkCommand(),
      shortcut: 'Shift+F7',
      enabled: () => useFlash().checks && !useFlash().running,
      run: () => useFlash().run(false),
    },
  ],
  drops: [dropOf('fpga'), dropOf('firmware')],
};
