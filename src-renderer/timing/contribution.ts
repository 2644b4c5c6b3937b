import { Activity } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { timingSays as say } from '@shared/messages/timing';
import type { Contribution } from '@/frame/contribution';
import { useReplay } from '@/stores/replay';
import { chooseWaveform, savePng, saveVcd } from './files';
import { useSource } from './source';
import { useTime } from './time-store';

const hasChart = (): boolean => useSource().choice === 'file' || useReplay().replay !== undefined;

export const contribution: Contribution = {
  panels: [
    {
      id: 'timing',
      title: say.timing(),
      icon: Activity,
      order: 30,
      standalone: true,
      component: defineAsyncComponent(() => import('./TimingPanel.vue')),
    },
  ],
  commands: [
    { id: 'open-waveform', menu: 'file', label: say.open(), shortcut: 'Mod+Shift+O', run: chooseWaveform },
    { id: 'export-timing-png', menu: 'export', label: say.pngItem(), enabled: hasChart, run: savePng },
    { id: 'export-vcd', menu: 'export', label: say.vcdItem(), enabled: hasChart, run: saveVcd },
  ],
  // It must see the cursor move even before the panel is first opened.
  setup: () => void useTime(),
  drops: [{ extensions: ['vcd'], open: (path) => useSource().open(path) }],
};
