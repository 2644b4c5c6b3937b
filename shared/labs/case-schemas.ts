import type { z } from 'zod';
import { crcCaseSchema } from './crc-spi';
import type { LabCase, LabName } from './names';
import { ramCaseSchema } from './ram-case';

/** What a project's cases must look like, lab by lab. */
export const caseSchemas: Partial<Record<LabName, z.ZodType<LabCase>>> = {
  'memory-encoder': ramCaseSchema,
  'crc-spi': crcCaseSchema,
};
