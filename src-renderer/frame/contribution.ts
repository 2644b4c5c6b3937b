import type { Component } from 'vue';
import type { MenuName } from '@shared/channels/frame';
import type { LabName } from '@shared/labs/names';
import type { Text } from '@shared/messages/text';

export interface Panel {
  id: string;
  title: Text;
  icon: Component;
  /** Its place among the tabs. */
  order: number;
  component: Component;
  /** The labs that it serves; by default, all. */
  labs?: readonly LabName[];
  /** It is also of use with no project open. */
  standalone?: boolean;
  /** A further condition for its tab. */
  shown?(): boolean;
}

export interface Command {
  id: string;
  menu: MenuName;
  /** Commands of one section stand together in their menu. */
  section?: number;
  label: Text | string;
  /** Such as `Mod+Shift+O`, where Mod is Ctrl, or Command on a Mac. */
  shortcut?: string;
  /** A second shortcut, which the menu does not show. */
  alias?: string;
  enabled?(): boolean;
  run(): unknown;
}

/** Opens files that are dropped on the window or named on the command line. */
export interface Drop {
  /** In lower case, without the dot. */
  extensions: readonly string[];
  folders?: boolean;
  enabled?(): boolean;
  /** Called once, with the first of the paths that it takes, and all of them. */
  open(path: string, all: string[]): unknown;
}

/** What a folder of the renderer adds to the window, exported from its contribution.ts as `contribution`. */
export interface Contribution {
  panels?: Panel[];
  toolbar?: { order: number; component: Component }[];
  /** A function is asked again whenever the state that it reads has changed. */
  commands?: Command[] | (() => Command[]);
  drops?: Drop[];
  /** Each takes a case as its `v-model`. */
  caseEditors?: Partial<Record<LabName, Component>>;
  /** Runs once, before the window is drawn. */
  setup?(): void;
}
