import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { settingsSchema, type Settings } from '@shared/settings';
import { configFolder } from './paths';

export const settingsFile = (): string => join(configFolder(), 'settings.json');

export function readSettings(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(settingsFile(), 'utf8')));
  } catch {
    return settingsSchema.parse({});
  }
}

export function updateSettings(changes: Partial<Settings>): Settings {
  const settings = { ...readSettings(), ...changes };
  // The libraries for this hook Ctrl+C and raise it again, which would end a command before it has tidied up.
  const temporary = `${settingsFile()}.${process.pid}.tmp`;
  mkdirSync(configFolder(), { recursive: true });
  try {
    writeFileSync(temporary, `${JSON.stringify(settings, null, 2)}\n`);
    renameSync(temporary, settingsFile());
  } finally {
    rmSync(temporary, { force: true });
  }
  return settings;
}
