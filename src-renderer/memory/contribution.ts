import { MemoryStick } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { memorySays } from '@shared/messages/memory-panel';
import { importCases } from '@/cases/actions';
import type { Contribution } from '@/frame/contribution';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useRamCase } from './case-store';
import { chooseImage, copyAsVhdl, importImage } from './transfer';
import { useMemoryView } from './view-store';

const inLab = (): boolean => useProject().lab === 'memory-encoder';
const hasCase = (): boolean => useRamCase().current !== undefined;
const inFront = (): boolean => hasCase() && useLayout().active === 'memory';

function open(dialog: 'fill' | 'export'): void {
  useLayout().show('memory');
  useMemoryView().dialog = dialog;
}

const editing = { menu: 'edit', section: 20, enabled: inFront } as const;

export const contribution: Contribution = {
  panels: [
    {
      id: 'memory',
      title: memorySays.memory(),
      icon: MemoryStick,
      order: 20,
      labs: ['memory-encoder'],
      component: defineAsyncComponent(() => import('./MemoryPanel.vue')),
    },
  ],
  commands: [
    {
      id: 'import-image',
      menu: 'file',
      label: memorySays.importCommand(),
      enabled: inLab,
      run: chooseImage,
    },
    {
      id: 'export-image',
      menu: 'export',
      label: memorySays.exportImage(),
      enabled: hasCase,
      run: () => open('export'),
    },
    {
      ...editing,
      id: 'find-bytes',
      label: memorySays.findCommand(),
      shortcut: 'Mod+F',
      run: () => (useMemoryView().field = 'find'),
    },
    {
      ...editing,
      id: 'go-to-address',
      label: memorySays.goToCommand(),
      shortcut: 'Mod+G',
      run: () => (useMemoryView().field = 'address'),
    },
    {
      ...editing,
      id: 'fill-memory',
      label: memorySays.fillMore(),
      enabled: () => inFront() && useRamCase().editable,
      run: () => open('fill'),
    },
    {
      ...editing,
      id: 'copy-as-vhdl',
      label: memorySays.copyVhdl(),
      shortcut: 'Mod+Shift+C',
      run: copyAsVhdl,
    },
  ],
  drops: [
    { extensions: ['txt', 'csv'], enabled: inLab, open: (_, paths) => importCases(paths) },
    {
      extensions: ['coe', 'mif', 'mem', 'memh', 'memb', 'hex', 'bin', 'logisim'],
      enabled: inLab,
      open: (path) => importImage(path, true),
    },
  ],
};
