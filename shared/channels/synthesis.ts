import { z } from 'zod';
import { projectSchema } from '../project';
import type { AreaReport } from '../synthesis';
import { takes } from './channel';

export const synthesisChannels = {
  'synthesis:area': takes(z.object({ project: projectSchema })).gives<AreaReport>(),
};
