import { z } from 'zod';
import type { GradeProgress, GradeRow } from '../grading';
import { projectSchema } from '../project';
import { pathSchema, takes } from './channel';

const criteriaSchema = projectSchema.pick({ lab: true, settings: true, cases: true });

export const gradeChannels = {
  'grade:run': takes(
    z.object({ folder: pathSchema, criteria: criteriaSchema.optional(), area: z.boolean() }),
  ).gives<GradeRow[], GradeProgress>(),
  /** The path of a submission's design, unpacked if need be, and granted. */
  'grade:locate': takes(z.object({ folder: pathSchema, name: z.string() })).gives<string>(),
  /** Both save the last finished run, and give where; or nothing when the user cancels. */
  'grade:save-csv': takes(z.undefined()).gives<string | undefined>(),
  'grade:save-pages': takes(z.undefined()).gives<string | undefined>(),
};
