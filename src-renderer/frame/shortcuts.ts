const onMac = navigator.platform.startsWith('Mac');

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matches(shortcut: string, event: Keystroke): boolean {
  const parts = shortcut.split('+');
  const key = parts[parts.length - 1].toLowerCase();
  const [mod, other] = onMac ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  // On some layouts the top row gives digits only with Shift.
  const pressed = /^Digit\d$/.test(event.code) ? event.code.slice(-1) : event.key.replace('Arrow', '');
  return (
    pressed.toLowerCase() === key &&
    !other &&
    mod === parts.includes('Mod') &&
    event.altKey === parts.includes('Alt') &&
    event.shiftKey === parts.includes('Shift')
  );
}

export function spell(shortcut: string): string {
  const arrows = shortcut.replace('Left', '←').replace('Right', '→');
  if (!onMac) return arrows.replace('Mod', 'Ctrl');
  return arrows.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥');
}

/** The field that is being typed in, which has its own undo and its own use for the arrow keys. */
export function activeField(): HTMLElement | undefined {
  const element = document.activeElement;
  const typed = 'textarea:not([readonly]), input:is([type=text], [type=number], [type=search], :not([type]))';
  return element instanceof HTMLElement && element.matches(typed) ? element : undefined;
}
