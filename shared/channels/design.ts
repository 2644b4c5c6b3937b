import { z } from 'zod';
import { labNames, type LabName } from '../labs/names';
import type { Problem } from '../problem';
import { projectSchema } from '../project';
import { event, pathSchema, takes } from './channel';

/** What reading a design's sources tells, with no tool run. */
export interface DesignInfo {
  /** The top level's file comes first. */
  files: string[];
  missing: string[];
  lab?: LabName;
  top?: string;
  /** The units that could be the top level. */
  tops: string[];
  ports: string[];
  problem?: Problem;
}

const { design } = projectSchema.shape;

export const designChannels = {
  'design:inspect': takes(
    z.object({ design, lab: z.enum(labNames).optional(), top: z.string().optional() }),
  ).gives<DesignInfo>(),
  /** Watches these files and folders instead of those before. */
  'design:watch': takes(z.array(pathSchema)).gives(),
  'design:changed': event(),
  'design:read': takes(z.object({ path: pathSchema })).gives<string>(),
};
