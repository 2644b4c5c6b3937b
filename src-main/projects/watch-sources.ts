import { extname } from 'node:path';
import { watch } from 'chokidar';
import { HDL_EXTENSIONS } from '@shared/project';

/** An editor's save may be several writes and a rename; they are one change once this long has passed. */
const QUIET_MS = 120;

export const isSource = (path: string): boolean =>
  HDL_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());

/**
 * Tells when one of these files, or a source directly in one of these folders, is saved. Watching takes a while to
 * begin, so a file that was saved after the time `since` counts too. Returns what stops it.
 */
export function watchSources(paths: string[], onChange: () => void, since = Date.now()): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let ready = false;
  const watcher = watch(paths, {
    depth: 0,
    alwaysStat: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => stats?.isFile() === true && !isSource(path),
  });
  watcher.on('ready', () => (ready = true));
  watcher.on('all', (event, path, stats) => {
    const saved = Math.floor(stats?.mtimeMs ?? 0);
    const wasThere =
      !ready && event.startsWith('add') && !(stats?.isFile() && saved > since && saved <= Date.now());
    if (wasThere) return;
    if (!isSource(path) && !paths.includes(path)) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MS);
  });
  // Where the system cannot watch, Check still reads the files afresh.
  watcher.on('error', () => undefined);
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
