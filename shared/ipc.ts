// Every channel between the renderer and the main process, with its request and its reply.
import type { z } from 'zod';
import { boardChannels } from './channels/board';
import type { Announcement, Call } from './channels/channel';
import { checkChannels } from './channels/check';
import { designChannels } from './channels/design';
import { filesChannels } from './channels/files';
import { frameChannels } from './channels/frame';
import { gradeChannels } from './channels/grade';
import { memoryChannels } from './channels/memory';
import { projectsChannels } from './channels/projects';
import { registersChannels } from './channels/registers';
import { reportsChannels } from './channels/reports';
import { studioChannels } from './channels/studio';
import { synthesisChannels } from './channels/synthesis';
import { wavesChannels } from './channels/waves';

export const channels = {
  ...frameChannels,
  ...filesChannels,
  ...projectsChannels,
  ...designChannels,
  ...checkChannels,
  ...wavesChannels,
  ...memoryChannels,
  ...registersChannels,
  ...boardChannels,
  ...studioChannels,
  ...synthesisChannels,
  ...gradeChannels,
  ...reportsChannels,
};

type Channels = typeof channels;
type NamesOf<Kind> = { [Name in keyof Channels]: Channels[Name] extends Kind ? Name : never }[keyof Channels];

export type CallName = NamesOf<Call>;
export type EventName = NamesOf<Announcement>;

export type RequestOf<Name extends CallName> = z.input<Channels[Name]['schema']>;
export type ReplyOf<Name extends CallName> = NonNullable<Channels[Name]['types']>['reply'];
export type ProgressOf<Name extends CallName> = NonNullable<Channels[Name]['types']>['progress'];
export type PayloadOf<Name extends EventName> = NonNullable<Channels[Name]['types']>['payload'];
