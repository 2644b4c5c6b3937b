import { settingsSays } from '@shared/messages/settings';
import type { Contribution } from '@/frame/contribution';
import { useSettings } from '@/stores/settings';

export const contribution: Contribution = {
  commands: [
    {
      id: 'settings',
      menu: 'file',
      section: 9,
      label: settingsSays.command(),
      shortcut: 'Mod+,',
      run: () => (useSettings().dialogOpen = true),
    },
  ],
};
