import { nativeTheme } from 'electron';
import type { frameChannels, ToolStatus } from '@shared/channels/frame';
import { desktopSays } from '@shared/messages/desktop';
import { version } from '../../../package.json';
import { readSettings, updateSettings } from '../../system/settings';
import { findTool, howToInstall, tools, type ToolName } from '../../system/tools';
import { takeArrivals } from '../arrivals';
import { chooseFiles } from '../dialogs';
import type { Handlers } from '../handler';
import { systemLanguage } from '../language';
import { setMenu } from '../menu';
import { askBeforeClosing, closeWindow } from '../window';

const toolNames = Object.keys(tools) as ToolName[];

function toolStatuses(): ToolStatus[] {
  return toolNames.map((name) => ({
    name,
    title: tools[name].title,
    path: findTool(name),
    chosen: readSettings().tools[name],
    howToInstall: howToInstall(name),
  }));
}

async function chooseTool(name: ToolName, forget: boolean): Promise<void> {
  const title = desktopSays.chooseTool({ tool: tools[name].title });
  const chosen = forget ? [] : await chooseFiles({ title });
  if (!forget && chosen.length === 0) return;
  const others = Object.entries(readSettings().tools).filter(([other]) => other !== name);
  updateSettings({ tools: Object.fromEntries([...others, ...chosen.map((path) => [name, path])]) });
}

export const handlers: Handlers<typeof frameChannels> = {
  'frame:greet'() {
    askBeforeClosing();
    return { version, settings: readSettings(), systemLanguage: systemLanguage(), arrivals: takeArrivals() };
  },
  'frame:menu': ({ entries, language }) => setMenu(entries, language),
  'frame:close': closeWindow,
  'settings:change'(changes) {
    nativeTheme.themeSource = changes.theme;
    return updateSettings(changes);
  },
  'settings:tools': toolStatuses,
  async 'settings:choose-tool'({ name, forget }) {
    const tool = toolNames.find((known) => known === name);
    if (tool) await chooseTool(tool, forget);
    return toolStatuses();
  },
};
