import type { TapVectors } from '@shared/labs/recursive-encoder';
import { readStepperTable, type StepperTable } from '../labs/recursive-encoder/stepper-table';
import { defineTask } from '../system/task';

export const readSteps = defineTask<{ path: string; taps: TapVectors }, StepperTable>(
  'read-steps',
  ({ path, taps }) => readStepperTable(path, taps),
);
