import type { Problem } from '@shared/problem';

export interface TaskContext<Progress> {
  /** In a loop that never yields, `signal.throwIfAborted()` still sees a cancellation. */
  signal: AbortSignal;
  progress(progress: Progress): void;
}

/** Work for a worker thread. Its input, output and progress are plain data. */
export interface Task<Input = never, Output = unknown, Progress = never> {
  name: string;
  run(input: Input, context: TaskContext<Progress>): Promise<Output> | Output;
}

/** A task is exported from a file called `NAME.task.ts`, which is how workers find it. */
export function defineTask<Input, Output, Progress = never>(
  name: string,
  run: Task<Input, Output, Progress>['run'],
): Task<Input, Output, Progress> {
  return { name, run };
}

export type ToWorker =
  { type: 'run'; name: string; input: unknown; cancelled: Int32Array } | { type: 'cancel' };

export type FromWorker =
  | { type: 'progress'; progress: unknown }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; problem: Problem };
