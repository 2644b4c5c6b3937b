import { z } from 'zod';
import { event, pathSchema, takes, textSchema } from './channel';

const filters = z.array(z.object({ name: textSchema, extensions: z.array(z.string()) }));

const openDialog = z.object({
  title: textSchema,
  filters: filters.optional(),
  folder: z.boolean().optional(),
  many: z.boolean().optional(),
});
const saveDialog = z.object({ title: textSchema.optional(), name: z.string(), filters });

export type OpenDialog = z.infer<typeof openDialog>;
export type SaveDialog = z.infer<typeof saveDialog>;

/** A file or folder that the user dropped on the window or named on the command line. */
export interface Arrival {
  path: string;
  folder: boolean;
}

export const filesChannels = {
  'files:choose': takes(openDialog).gives<string[]>(),
  'files:save': takes(
    z.object({ dialog: saveDialog, data: z.union([z.string(), z.instanceof(Uint8Array)]) }),
  ).gives<string | undefined>(),
  'files:reveal': takes(z.object({ path: pathSchema })).gives(),
  'files:copy-text': takes(z.string()).gives(),
  'files:arrived': event<Arrival[]>(),
};
