import { readSettings, updateSettings } from '../system/settings';

const KEPT = 10;

function others(path: string): string[] {
  return readSettings().recent.filter((other) => other !== path);
}

export function rememberProject(path: string): void {
  try {
    updateSettings({ recent: [path, ...others(path)].slice(0, KEPT) });
  } catch {
    // A full or read-only home folder must not keep a project on a USB stick from being opened or saved.
  }
}

export function forgetProject(path: string): void {
  updateSettings({ recent: others(path) });
}
