import type { Script } from '@shared/simulation';
import { defineTask } from '../system/task';
import { playerFor, type Rig } from './engines';
import { playAll } from './station';

export const playScriptsTask = defineTask(
  'play-scripts',
  ({ rig, scripts }: { rig: Rig; scripts: Script[] }, { signal }) => playAll(playerFor(rig), scripts, signal),
);
