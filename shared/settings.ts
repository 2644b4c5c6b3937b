import { z } from 'zod';

/** The user's own settings. A value that makes no sense falls back alone, and unknown keys are kept. */
export const settingsSchema = z.looseObject({
  version: z.number().catch(1),
  language: z.enum(['system', 'en', 'it']).catch('system'),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** Paths of programs, by the name of the executable. A project can never name one. */
  tools: z.record(z.string(), z.string()).catch({}),
  recent: z.array(z.string()).catch([]),
  /** The board's serial ports, as last chosen. */
  ports: z.object({ tester: z.string().optional(), loader: z.string().optional() }).catch({}),
  programmers: z
    .object({
      mcu: z.enum(['openocd', 'STM32_Programmer_CLI']).optional(),
      fpga: z.enum(['openFPGALoader', 'quartus_pgm']).optional(),
      board: z.string().optional(),
    })
    .catch({}),
});

export type Settings = z.infer<typeof settingsSchema>;
