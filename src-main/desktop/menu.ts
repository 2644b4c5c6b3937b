import { Menu, type ContextMenuParams, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuEntry, MenuName } from '@shared/channels/frame';
import { menuSays } from '@shared/messages/desktop';
import type { Language } from '@shared/messages/text';
import { emit } from './events';

type Role = Extract<keyof typeof menuSays, Item['role']>;

const separator: Item = { type: 'separator' };
let language: Language = 'en';

const roles = (...names: Role[]): Item[] =>
  names.map((role) => ({ role, label: menuSays[role]()[language] }));

function item({ id, label, shortcut, enabled }: MenuEntry): Item {
  return {
    id,
    enabled,
    // A single ampersand in a file's name would be taken for a mnemonic.
    label: label.replaceAll('&', '&&'),
    accelerator: shortcut?.replace('Mod', 'CmdOrCtrl'),
    // The page handles the keys, so that a panel can keep one for itself.
    registerAccelerator: false,
    click: () => emit('frame:command', id),
  };
}

function sections(entries: MenuEntry[], menu: MenuName): Item[][] {
  const own = entries.filter((entry) => entry.menu === menu);
  const numbers = [...new Set(own.map(({ section }) => section))].sort((a, b) => a - b);
  return numbers.map((number) => own.filter(({ section }) => section === number).map(item));
}

function menuOf(name: MenuName, parts: Item[][]): Item {
  const submenu = parts
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index === 0 ? part : [separator, ...part]));
  return { label: menuSays[name]()[language], enabled: submenu.length > 0, submenu };
}

/** The renderer lists the commands; the parts that only the system can do are added here. */
export function setMenu(entries: MenuEntry[], inLanguage: Language): void {
  language = inLanguage;
  const mac = process.platform === 'darwin';
  const of = (menu: MenuName): Item[][] => sections(entries, menu);
  const [opening = [], ...file] = of('file');
  const [history = [], ...edit] = of('edit');
  const template = [
    ...(mac ? [{ label: 'Banco', submenu: roles('hide', 'quit') }] : []),
    menuOf('file', [
      [...opening, menuOf('recent', of('recent'))],
      ...file.slice(0, -1),
      [menuOf('export', of('export'))],
      ...file.slice(-1),
      mac ? [] : roles('quit'),
    ]),
    menuOf('edit', [history, roles('cut', 'copy', 'paste', 'selectAll'), ...edit]),
    menuOf('view', [...of('view'), roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen')]),
    menuOf('run', of('run')),
    menuOf('help', of('help')),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

export function showContextMenu({ isEditable, selectionText }: ContextMenuParams): void {
  if (isEditable) Menu.buildFromTemplate(roles('cut', 'copy', 'paste', 'selectAll')).popup();
  else if (selectionText !== '') Menu.buildFromTemplate(roles('copy')).popup();
}
