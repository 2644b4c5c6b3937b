import type { BrowserWindow } from 'electron';
import { wires, type News } from '@shared/bridge';
import type { EventName, PayloadOf } from '@shared/ipc';

let window: BrowserWindow | undefined;

export function setMainWindow(created: BrowserWindow): void {
  window = created;
}

export function mainWindow(): BrowserWindow | undefined {
  return window?.isDestroyed() ? undefined : window;
}

export function sendNews(news: News): void {
  mainWindow()?.webContents.send(wires.news, news);
}

export function emit<Name extends EventName>(event: Name, payload: PayloadOf<Name>): void {
  sendNews({ event, payload });
}
