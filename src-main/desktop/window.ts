import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import { emit, mainWindow, setMainWindow } from './events';
import { showContextMenu } from './menu';
import { PAGE_URL } from './page';

let pageAnswers = false;

/** From now on the page is asked before the window closes, since it knows what is unsaved. */
export function askBeforeClosing(): void {
  pageAnswers = true;
}

export function closeWindow(): void {
  pageAnswers = false;
  mainWindow()?.close();
}

export function openWindow(onPageLost: () => void): void {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Banco',
    width: Math.min(width, 1366),
    height: Math.min(height, 860),
    minWidth: 900,
    minHeight: 560,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f3f4f6',
    webPreferences: {
      preload: join(__dirname, '..', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  setMainWindow(window);

  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => event.preventDefault());
  page.on('context-menu', (_, target) => showContextMenu(target));
  page.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || !pageAnswers) return;
    pageAnswers = false;
    onPageLost();
    void window.loadURL(PAGE_URL);
  });

  let hung = false;
  window.on('unresponsive', () => (hung = true));
  window.on('responsive', () => (hung = false));
  window.on('close', (event) => {
    if (!pageAnswers || hung) return;
    event.preventDefault();
    emit('frame:close-asked', undefined);
  });
  void window.loadURL(PAGE_URL);
}
