import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Arrival } from '@shared/channels/files';
import { emit } from './events';
import { grantChosen } from './grants';

let waiting: Arrival[] | undefined = [];

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Takes files that the user dropped, double-clicked or named on the command line. */
export function receive(given: string[]): void {
  // A Vivado or Quartus project file stands for its folder.
  const paths = given.map((path) => (/\.(?:xpr|qpf|qsf)$/i.test(path) ? dirname(path) : path));
  grantChosen(paths);
  const arrivals = paths.map((path) => ({ path, folder: isFolder(path) }));
  if (waiting) waiting.push(...arrivals);
  else if (arrivals.length > 0) emit('files:arrived', arrivals);
}

/** Those that came before the page was listening. Later ones are announced. */
export function takeArrivals(): Arrival[] {
  const arrivals = waiting ?? [];
  waiting = undefined;
  return arrivals;
}
