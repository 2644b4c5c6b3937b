import { basename, dirname, join } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { OpenDialog, SaveDialog } from '@shared/channels/files';
import { desktopSays } from '@shared/messages/desktop';
import { mainWindow } from './events';
import { grantChosen } from './grants';
import { t } from './language';

let lastFolder: string | undefined;

/** Makes the next dialog open beside this file. */
export function startBeside(path: string): void {
  lastFolder = dirname(path);
}

function parent(): BrowserWindow {
  const window = mainWindow();
  if (!window) throw new DOMException('The window has closed', 'AbortError');
  return window;
}

function translated(filters: SaveDialog['filters']): FileFilter[] {
  return filters.map(({ name, extensions }) => ({ name: t(name), extensions }));
}

/** What the user chooses becomes readable. Empty when they cancel. */
export async function chooseFiles({ title, filters = [], folder, many }: OpenDialog): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(parent(), {
    title: t(title),
    defaultPath: lastFolder,
    filters: folder ? [] : translated([...filters, { name: desktopSays.allFiles(), extensions: ['*'] }]),
    properties: [folder ? 'openDirectory' : 'openFile', ...(many ? (['multiSelections'] as const) : [])],
  });
  grantChosen(filePaths);
  if (filePaths.length > 0) startBeside(filePaths[0]);
  return filePaths;
}

export async function chooseSavePath({ title, name, filters }: SaveDialog): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
    title: title && t(title),
    defaultPath: join(lastFolder ?? '', basename(name)),
    filters: translated(filters),
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  grantChosen([filePath]);
  startBeside(filePath);
  return filePath;
}
