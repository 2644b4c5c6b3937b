import type { FlashStep, ProgrammerChoice } from '@shared/board/flash';
import type { PortChoice } from '@shared/board/ports';
import { checkOptionsSchema, type CheckOptions } from '@shared/check-options';
import { crcCaseSchema, type CrcCase } from '@shared/labs/crc-spi';
import type { Project } from '@shared/project';
import type { Ports } from '../ports';
import type { LinkListener } from '../serial/link';

export interface ImageJob {
  fpga?: string;
  firmware?: string;
  /** The design's files and folders, to tell whether the image is out of date. */
  design: string[];
  programmers: ProgrammerChoice;
}

export type CheckJob = Pick<CheckOptions, 'crcModel' | 'seed' | 'rules'> & { cases: CrcCase[] };

/** With no `load` it checks what is on the board, and with no `check` it only loads. */
export interface BoardJob {
  /** A port left out is the one that is recognised. */
  ports: PortChoice;
  load?: ImageJob;
  check?: CheckJob;
}

export interface JobContext {
  ports: Ports;
  signal: AbortSignal;
  /** How long the board may take to answer. */
  replyMs?: number;
  /** How long the user may take to switch the board off, and then on. */
  powerCycleMs?: number;
  onSteps?(steps: FlashStep[]): void;
  /** Told of all that passes on the tester port. */
  listener?: LinkListener;
  /** The user's answer to the request that a step is showing. The answer is no longer wanted once `signal` aborts. */
  answer(request: NonNullable<FlashStep['request']>, signal: AbortSignal): Promise<boolean>;
}

export function imageJobOf(project: Project | undefined, programmers: ProgrammerChoice): ImageJob {
  return {
    ...project?.board,
    design: project && 'paths' in project.design ? project.design.paths : [],
    programmers,
  };
}

/** Only the CRC lab has a check on the board. */
export function checkJobOf(project: Project | undefined): CheckJob | undefined {
  if (project && project.lab !== 'crc-spi') return undefined;
  const { crcModel, seed, rules } = project?.settings ?? checkOptionsSchema.parse({});
  return { crcModel, seed, rules, cases: crcCaseSchema.array().parse(project?.cases ?? []) };
}
