// What every submission of a class is held to.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { CheckRequest } from '@shared/check-options';
import { readOwnCases } from '../check/plan';
import { labNamed, labs } from '../labs';
import { requireKnownRules } from '../labs/common-rules';
import { shippedFile } from '../system/paths';
import { fingerprintOf } from './contents';

export interface Criteria {
  /** Its design gives way to each submission's. */
  check: CheckRequest;
  area: boolean;
}

/** Rules and case files that suit no lab are the teacher's slip, and are refused once rather than in every row. */
export async function vetCriteria({ check: request }: Criteria): Promise<void> {
  const trials = (request.lab ? [labNamed(request.lab)] : labs).map(async (lab) => {
    requireKnownRules(lab, request.rules);
    await readOwnCases(lab, request);
  });
  await Promise.any(trials).catch(({ errors }: AggregateError) => Promise.reject(errors[0] as Error));
}

/** All that a verdict depends on, but for the submission. The entry point names its chunks by their hashes. */
export async function criteriaKey({ check, area }: Criteria): Promise<string> {
  const caseFiles = await Promise.all(check.caseFiles.map((file) => fingerprintOf(file, [file])));
  return createHash('sha256')
    .update(await readFile(shippedFile('dist', 'main', 'grader.cjs')))
    .update(await readFile(shippedFile('dist', 'main', 'worker.cjs')))
    .update(JSON.stringify([{ ...check, caseFiles }, area]))
    .digest('hex');
}
