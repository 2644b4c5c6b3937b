// The renderer reaches only files that the user chose or that the open project names.
import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { desktopSays } from '@shared/messages/desktop';
import { inputError } from '@shared/problem';

const chosen = new Set<string>();
let named: string[] = [];

function real(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Links are followed first, so one that leads out of a granted folder grants nothing. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(real(folder), real(path));
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** These last until Banco quits. A folder brings what is in it. */
export function grantChosen(paths: readonly string[]): void {
  for (const path of paths) chosen.add(path);
}

/** These last until another project is opened. */
export function grantNamed(paths: readonly string[]): void {
  named = [...paths];
}

export function readable(path: string): string {
  if (isAbsolute(path) && [...named, ...chosen].some((granted) => isWithin(granted, path))) return path;
  throw inputError(desktopSays.notGranted(), { file: path });
}
