import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { wires, type Bridge, type News } from '@shared/bridge';

interface Drop {
  isTrusted: boolean;
  dataTransfer: { files: ArrayLike<File> } | null;
}

// The main process is compiled without the DOM's types, and this is all that the script needs of them.
declare const window: { addEventListener(type: 'drop', listener: (event: Drop) => void): void };

const bridge: Bridge = {
  call: (job, name, request) => ipcRenderer.invoke(wires.call, job, name, request),
  cancel: (job) => ipcRenderer.send(wires.cancel, job),
  onNews: (listener) => void ipcRenderer.on(wires.news, (_, news: News) => listener(news)),
};
contextBridge.exposeInMainWorld('banco', bridge);

/** Electron 29 brought `webUtils`, and 32 took `File.path` away. */
function pathOf(file: File & { path?: string }): string {
  return webUtils ? webUtils.getPathForFile(file) : (file.path ?? '');
}

// Only a drop that the user really made grants its files.
window.addEventListener('drop', (event) => {
  const paths = Array.from(event.dataTransfer?.files ?? [], pathOf).filter((path) => path !== '');
  if (event.isTrusted && paths.length > 0) ipcRenderer.send(wires.drop, paths);
});
