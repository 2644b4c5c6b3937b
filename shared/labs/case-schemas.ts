import type { z } from 'zod';
import { crcCaseSchema } from './crc-spi';
import type { LabCase, LabName } from './names';
import { ramCaseSchema } from './ram-case';
import { streamCaseSchema } from './recursive-encoder';

/** What a project's cases must look like, lab by lab. */
export const caseSchemas: Record<LabName, z.ZodType<LabCase>> = {
  'memory-encoder': ramCaseSchema,
  'crc-spi': crcCaseSchema,
  'recursive-encoder': streamCaseSchema,
};
