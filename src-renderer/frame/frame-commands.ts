import { ref } from 'vue';
import { frameSays } from '@shared/messages/frame';
import { useCursor } from '@/stores/cursor';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import { useReplay } from '@/stores/replay';
import type { Command } from './contribution';
import { availablePanels } from './registry';
import { activeField } from './shortcuts';

export const helpOpen = ref(false);

/** A field that has typing to take back does so first; then it is the project's turn. */
function history(step: 'undo' | 'redo'): void {
  // There is no other way to reach the history of a field.
  if (activeField() && document.execCommand(step)) return;
  useProject()[step]();
}

function focusNextArea(): void {
  const areas = [...document.querySelectorAll<HTMLElement>('[data-area]')];
  const present = areas.findIndex((area) => area.contains(document.activeElement));
  const next = areas[(present + 1) % areas.length];
  // An area's list, grid or chart is what the user has come for, rather than the buttons above it.
  const first = ['[tabindex="0"]', 'button:enabled:not([tabindex]), input, select']
    .map((selector) => next.querySelector<HTMLElement>(selector))
    .find((element) => element !== null);
  (first ?? next).focus();
}

function stepCursor(id: string, label: Command['label'], shortcut: string, by: number): Command {
  return {
    id,
    menu: 'view',
    section: 2,
    label,
    shortcut,
    enabled: () => useReplay().replay !== undefined,
    run: () => useCursor().moveToClock(useCursor().clock + by),
  };
}

export function frameCommands(): Command[] {
  const panels = availablePanels().map(({ id, title }, index): Command => {
    const shortcut = index < 9 ? `Mod+${index + 1}` : undefined;
    return {
      id: `panel-${id}`,
      menu: 'view',
      section: 0,
      label: title,
      shortcut,
      run: () => useLayout().show(id),
    };
  });
  const editing = { menu: 'edit', section: 0 } as const;
  return [
    { ...editing, id: 'undo', label: frameSays.undo(), shortcut: 'Mod+Z', run: () => history('undo') },
    {
      ...editing,
      id: 'redo',
      label: frameSays.redo(),
      shortcut: 'Mod+Shift+Z',
      alias: 'Mod+Y',
      run: () => history('redo'),
    },
    ...panels,
    {
      id: 'next-area',
      menu: 'view',
      section: 1,
      label: frameSays.nextArea(),
      shortcut: 'F6',
      run: focusNextArea,
    },
    stepCursor('previous-clock', frameSays.previousClock(), 'Alt+Left', -1),
    stepCursor('next-clock', frameSays.nextClock(), 'Alt+Right', 1),
    {
      id: 'help',
      menu: 'help',
      label: frameSays.shortcuts(),
      shortcut: 'F1',
      run: () => (helpOpen.value = true),
    },
  ];
}
