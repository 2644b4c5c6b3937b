import { z } from 'zod';
import type { Problem } from '../problem';
import { projectSchema } from '../project';
import { takes } from './channel';

/** Each gives the file that it wrote, or nothing when the user cancels. */
export const reportsChannels = {
  /** The latest report, be it a check's or a board's. With `of`, the board's, even after another check. */
  'report:save': takes(
    z.object({ format: z.enum(['html', 'junit']), of: z.literal('board').optional() }),
  ).gives<string | undefined>(),
  'report:save-bench': takes(z.object({ project: projectSchema })).gives<
    { path: string; warnings: Problem[] } | undefined
  >(),
};
