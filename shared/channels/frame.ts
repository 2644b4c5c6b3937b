import { z } from 'zod';
import { languages, type Language, type Text } from '../messages/text';
import { settingsSchema, type Settings } from '../settings';
import { event, takes } from './channel';
import type { Arrival } from './files';

export const menuNames = ['file', 'recent', 'export', 'edit', 'view', 'run', 'help'] as const;
export type MenuName = (typeof menuNames)[number];

const menuEntry = z.object({
  id: z.string(),
  menu: z.enum(menuNames),
  /** Entries of one section stand together, between separators. */
  section: z.number(),
  label: z.string(),
  shortcut: z.string().optional(),
  enabled: z.boolean(),
});
export type MenuEntry = z.infer<typeof menuEntry>;

export interface Greeting {
  version: string;
  settings: Settings;
  systemLanguage: Language;
  arrivals: Arrival[];
}

export interface ToolStatus {
  name: string;
  title: string;
  path?: string;
  /** The settings name a path for it, whether or not a program is there. */
  chosen?: string;
  howToInstall: Text;
}

export const frameChannels = {
  'frame:greet': takes(z.undefined()).gives<Greeting>(),
  'frame:menu': takes(z.object({ language: z.enum(languages), entries: z.array(menuEntry) })).gives(),
  'frame:command': event<string>(),
  'frame:close-asked': event(),
  'frame:close': takes(z.undefined()).gives(),
  'settings:change': takes(
    z.strictObject({ language: settingsSchema.shape.language, theme: settingsSchema.shape.theme }),
  ).gives<Settings>(),
  'settings:tools': takes(z.undefined()).gives<ToolStatus[]>(),
  /** The path comes from a native dialog: the renderer can no more name a program than a project can. */
  'settings:choose-tool': takes(z.object({ name: z.string(), forget: z.boolean() })).gives<ToolStatus[]>(),
};
