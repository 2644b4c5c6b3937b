import { z } from 'zod';
import { engineNames } from '../labs/names';
import { projectSchema } from '../project';
import type { CheckProgress, Replay, Report } from '../report';
import { takes } from './channel';

/** A replay as the renderer sees it: the recording stays in the main process, under this id. */
export interface ReplayView extends Omit<Replay, 'recording'> {
  id: number;
  periodPs: number;
  endPs: number;
}

/** A check tells how far it is, and gives its report so far each time an engine has finished. */
export type CheckNews = { progress: CheckProgress } | { report: Report };

export const checkChannels = {
  'check:run': takes(z.object({ project: projectSchema, only: z.array(z.string()).optional() })).gives<
    Report,
    CheckNews
  >(),
  /** Takes a whole case, or the name of a planned one. */
  'check:replay': takes(
    z.object({
      project: projectSchema,
      case: z.union([z.string(), z.looseObject({ name: z.string() })]),
      engine: z.enum(engineNames).optional(),
    }),
  ).gives<ReplayView>(),
};
