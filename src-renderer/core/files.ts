import type { OpenDialog, SaveDialog } from '@shared/channels/files';
import { call } from './bridge';

/** Empty when the user cancels. */
export function chooseFiles(dialog: OpenDialog): Promise<string[]> {
  return call('files:choose', dialog);
}

/** Asks where, then writes. Gives the path, or undefined when the user cancels. */
export function saveFile(dialog: SaveDialog, data: string | Uint8Array): Promise<string | undefined> {
  return call('files:save', { dialog, data: data as string | Uint8Array<ArrayBuffer> });
}

export function copyText(text: string): Promise<void> {
  return call('files:copy-text', text);
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).findLast((part) => part !== '') ?? path;
}

export function folderName(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf(baseName(path)) - 1, 1));
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? '';
}
