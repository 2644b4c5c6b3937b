import { shallowReactive } from 'vue';
import type { CallName, ProgressOf, ReplyOf, RequestOf } from '@shared/ipc';
import { toProblem, type Problem } from '@shared/problem';
import { call } from './bridge';

export interface Job<Name extends CallName> {
  running: boolean;
  progress?: ProgressOf<Name>;
  problem?: Problem;
  /** Cancels the run before. Gives undefined when this one fails or is cancelled. */
  run(
    request: RequestOf<Name>,
    onProgress?: (progress: ProgressOf<Name>) => void,
  ): Promise<ReplyOf<Name> | undefined>;
  cancel(): void;
}

/** One call at a time on a channel, as state that a template can show. */
export function useJob<Name extends CallName>(name: Name): Job<Name> {
  let current: AbortController | undefined;
  const job: Job<Name> = shallowReactive({
    running: false,
    async run(request, tell) {
      current?.abort();
      const { signal } = (current = new AbortController());
      Object.assign(job, { running: true, progress: undefined, problem: undefined });
      const onProgress = (progress: ProgressOf<Name>): void => {
        job.progress = progress;
        tell?.(progress);
      };
      try {
        return await call(name, request, { signal, onProgress });
      } catch (error) {
        const problem = toProblem(error);
        if (!signal.aborted && problem.kind !== 'cancelled') job.problem = problem;
        return undefined;
      } finally {
        if (!signal.aborted) job.running = false;
      }
    },
    cancel() {
      current?.abort();
      job.running = false;
    },
  });
  return job;
}
