import { z } from 'zod';
import type { Text } from '../messages/text';
import type { Problem } from '../problem';
import type { Report } from '../report';

export const mcuProgrammers = ['openocd', 'STM32_Programmer_CLI'] as const;
export const fpgaProgrammers = ['openFPGALoader', 'quartus_pgm'] as const;
export type ProgrammerName = (typeof mcuProgrammers)[number] | (typeof fpgaProgrammers)[number];

/** A name from openFPGALoader's list of boards. It cannot pass for an option. */
export const BOARD_NAME = /^\w[\w.+-]*$/;

/** What is left out follows from the image's kind and from the tools that are installed. */
export const programmerChoiceSchema = z.object({
  mcu: z.enum(mcuProgrammers).optional(),
  fpga: z.enum(fpgaProgrammers).optional(),
  board: z.string().regex(BOARD_NAME).optional(),
});

export type ProgrammerChoice = z.infer<typeof programmerChoiceSchema>;

export const stepNames = ['inspect', 'program', 'power', 'load', 'sync', 'check'] as const;
export type StepName = (typeof stepNames)[number];

export interface FlashStep {
  name: StepName;
  state: 'waiting' | 'running' | 'done' | 'skipped' | 'failed' | 'cancelled';
  /** From 0 to 1, while it runs and where that can be told. */
  progress?: number;
  notes: Text[];
  warnings: Text[];
  /** What the user has to do or decide before it goes on. */
  request?: { kind: 'power-off' | 'power-on' | 'firmware'; text: Text };
  /** Why it failed, and what to do next. */
  problem?: Problem;
}

/** There is a report whenever the board was reached and judged, and a problem whenever a step stopped short. */
export interface FlashOutcome {
  steps: FlashStep[];
  report?: Report;
  problem?: Problem;
}
