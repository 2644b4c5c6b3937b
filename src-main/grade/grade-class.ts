import { mkdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { DEFAULT_TIME_LIMIT, sortRows, type GradeProgress, type GradeRow } from '@shared/grading';
import { gradeSays } from '@shared/messages/grading';
import type { Language } from '@shared/messages/text';
import { BancoError, inputError } from '@shared/problem';
import { fileError } from '../formats/files';
import { poolSize } from '../system/pool';
import { criteriaKey, vetCriteria, type Criteria } from './criteria';
import { Lane } from './lane';
import { writeFeedback, writeTables } from './pages';
import { defaultResultsFolder, rowOf, savedResult, saveResult } from './results';
import { listSubmissions, shardOf, type Shard, type Submission } from './submissions';

interface GradeRequest {
  folder: string;
  criteria: Criteria;
  language: Language;
  /** For the results and the pages. By default, a folder in the user's cache. */
  out?: string;
  /** Other files that this run writes, which are no submissions. */
  outputs?: string[];
  shard?: Shard;
  /** Checks even the submissions that have a result. */
  fresh?: boolean;
  /** Seconds for one submission. */
  timeLimit?: number;
}

export interface Graded {
  rows: GradeRow[];
  out: string;
  /** How many rows are from an earlier run. */
  reused: number;
}

interface GradeOptions {
  signal?: AbortSignal;
  onProgress?: (progress: GradeProgress) => void;
}

/** Checks every submission of a folder. When it is cancelled, the results so far are kept for the next run. */
export async function gradeClass(
  request: GradeRequest,
  { signal, onProgress }: GradeOptions = {},
): Promise<Graded> {
  const { folder, criteria, language, outputs = [], shard, fresh, timeLimit = DEFAULT_TIME_LIMIT } = request;
  const out = request.out ?? defaultResultsFolder(folder);
  if (resolve(out) === resolve(folder)) throw inputError(gradeSays.resultsAmongSubmissions(), { file: out });
  const all = await listSubmissions(folder, [out, ...outputs]);
  const waiting = shard ? shardOf(all, shard) : all;
  const total = waiting.length;
  await vetCriteria(criteria);
  const key = await criteriaKey(criteria);
  await mkdir(out, { recursive: true }).catch((error: unknown) => Promise.reject(fileError(error, out)));

  const graded: Graded = { rows: [], out, reused: 0 };
  const running = new Set<string>();
  const stop = new AbortController();
  const cancel = (): void => stop.abort(signal?.reason);
  const report = (row?: GradeRow): void =>
    onProgress?.({ done: graded.rows.length, total, running: [...running], row });

  async function grade(submission: Submission, lane: Lane): Promise<GradeRow> {
    const saved = fresh ? undefined : await savedResult(out, submission.id);
    const reply = await lane.check(
      { submission, criteria, key, savedKey: saved?.key, timeLimit },
      stop.signal,
    );
    const result = 'result' in reply ? reply.result : saved;
    if (!result) throw new Error(`No result stands for ${submission.name}`);
    // A missing tool would cost every row alike.
    if (result.key === undefined && result.problem.kind === 'missing') throw new BancoError(result.problem);
    if (result === saved) graded.reused++;
    else await saveResult(out, submission.id, result);
    const row = rowOf(submission, result);
    await writeFeedback(out, row, result, language);
    return row;
  }

  async function work(lane: Lane): Promise<void> {
    try {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        running.add(next.name);
        report();
        const row = await grade(next, lane);
        running.delete(next.name);
        graded.rows.push(row);
        report(row);
      }
    } catch (error) {
      stop.abort(error);
    } finally {
      await lane.close();
    }
  }

  signal?.throwIfAborted();
  signal?.addEventListener('abort', cancel);
  const lanes = Math.min(poolSize(), total);
  await Promise.all(Array.from({ length: lanes }, () => work(new Lane(Math.floor(poolSize() / lanes)))));
  signal?.removeEventListener('abort', cancel);
  stop.signal.throwIfAborted();
  graded.rows = sortRows(graded.rows, 'name');
  await writeTables(out, folder, graded.rows, language);
  return graded;
}
