import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileSync } from 'atomically';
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
  writeFileSync(settingsFile(), `${JSON.stringify(settings, null, 2)}\n`);
  return settings;
}
