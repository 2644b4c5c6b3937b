// One submission from its files to its result. This runs in a lane's process.
import { createHash } from 'node:crypto';
import type { CheckRequest } from '@shared/check-options';
import { checkSays } from '@shared/messages/check';
import { joinTexts } from '@shared/messages/text';
import { inputError, toProblem } from '@shared/problem';
import type { Report } from '@shared/report';
import { version } from '../../package.json';
import { measureArea } from '../check/netlist/measure-area';
import { runCheck } from '../check/run-check';
import { gatherEvidence } from '../reports/evidence';
import type { Dossier } from '../reports/page/report';
import { withScratch } from '../system/scratch';
import { filesOf, fingerprintOf, isolate, stage, withOwnPaths } from './contents';
import type { Criteria } from './criteria';
import type { LaneReply } from './lane';
import type { Result } from './results';
import type { Submission } from './submissions';

export interface Assignment {
  submission: Submission;
  criteria: Criteria;
  /** The criteria's part of a result's key. */
  key: string;
  savedKey?: string;
  timeLimit: number;
}

/** A submission in which no design can be reached fails, as one that does not compile does. */
function refusal(error: unknown, { name }: Submission, { lab, seed }: CheckRequest): Report {
  const { kind, text, rule = 'compile-error', file } = toProblem(error);
  if (kind !== 'design') throw error;
  const findings = [{ rule, severity: 'error', message: text, file, count: 1 } as const];
  const nothing = { engines: [], figures: {}, cases: [], warnings: [], sources: [] };
  return { lab, design: name, verdict: 'fail', seed, findings, tools: { Banco: version }, ...nothing };
}

/** The area of a design that cannot be synthesized, or not in time, is left blank and costs no verdict. */
async function areaOf(
  request: CheckRequest,
  deadline: number,
  signal: AbortSignal,
): Promise<Report['figures']> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, 0.8 * (deadline - Date.now()));
  signal.addEventListener('abort', abort);
  try {
    const { luts, flipFlops } = await measureArea(request, stop.signal);
    return { luts, flipFlops };
  } catch {
    signal.throwIfAborted();
    return {};
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

async function dossierOf(
  { submission, criteria, timeLimit }: Assignment,
  scratch: string,
  signal: AbortSignal,
): Promise<Dossier> {
  const deadline = Date.now() + timeLimit * 1000;
  const about = { name: submission.name, regraded: criteria.check.rules };
  let request: CheckRequest;
  try {
    const place = await isolate(submission, await stage(submission, scratch, signal), scratch);
    request = { ...criteria.check, design: { paths: [place] } };
  } catch (error) {
    return { ...about, report: refusal(error, submission, criteria.check), evidence: [] };
  }
  const report = await runCheck(request, { signal });
  if (report.verdict === 'fail' && !report.findings.some(({ severity }) => severity === 'error')) {
    throw inputError(
      joinTexts([checkSays.nothingRan(), ...report.engines.flatMap(({ skipped }) => skipped ?? [])]),
    );
  }
  const evidence = await gatherEvidence(report, request, signal);
  const ran = report.engines.some(({ cases }) => cases > 0);
  const area = criteria.area && ran ? await areaOf(request, deadline, signal) : {};
  return { ...about, report: { ...report, figures: { ...report.figures, ...area }, cases: [] }, evidence };
}

export function judgeSubmission(assignment: Assignment, signal: AbortSignal): Promise<LaneReply> {
  const { submission } = assignment;
  return withScratch(async (scratch) => {
    let result: Result;
    try {
      const fingerprint = await fingerprintOf(submission.path, await filesOf(submission.path));
      const key = createHash('sha256')
        .update(`${assignment.key} ${fingerprint} ${submission.name}`)
        .digest('hex');
      if (key === assignment.savedKey) return { unchanged: true };
      result = { key, dossier: await dossierOf(assignment, scratch, signal) };
    } catch (error) {
      result = { problem: toProblem(error) };
    }
    return { result: withOwnPaths(result, submission, scratch) };
  });
}
