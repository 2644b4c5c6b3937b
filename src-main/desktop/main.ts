import { join, resolve } from 'node:path';
import { app, nativeTheme, session } from 'electron';
import { configFolder } from '../system/paths';
import { readSettings } from '../system/settings';
import { receive } from './arrivals';
import { mainWindow } from './events';
import { cancelJobs, disposeHandlers, serveChannels } from './ipc';
import { setMenu } from './menu';
import { abandonProject } from './open-project';
import { declareScheme, servePage } from './page';
import { openWindow } from './window';

/** The longest wait, on quitting, for a job that does not heed its cancellation. */
const GRACE_MS = 3000;

/** Run from a checkout, the runtime is given the app's own folder first. */
function namedFiles(): string[] {
  const paths = process.argv.slice(1).flatMap((word) => (word.startsWith('-') ? [] : [resolve(word)]));
  return paths.filter((path) => path !== resolve(app.getAppPath()));
}

async function quit(): Promise<void> {
  const patience = new Promise((resolve) => setTimeout(resolve, GRACE_MS));
  await Promise.race([cancelJobs().then(disposeHandlers), patience]);
  app.exit();
}

async function start(): Promise<void> {
  declareScheme();
  receive(namedFiles());
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive([path]);
  });
  app.on('second-instance', (_event, _words, _folder, paths) => {
    if (mainWindow()?.isMinimized()) mainWindow()?.restore();
    mainWindow()?.focus();
    receive(paths as string[]);
  });
  app.on('window-all-closed', () => void quit());

  await app.whenReady();
  nativeTheme.themeSource = readSettings().theme;
  setMenu([], 'en');
  servePage(session.defaultSession);
  serveChannels();
  openWindow(() => {
    void cancelJobs();
    abandonProject();
  });
}

app.setPath('userData', join(configFolder(), 'window'));
// With a single window, any draft that is found at the start was left by a crash.
if (app.requestSingleInstanceLock(namedFiles())) void start();
else app.quit();
