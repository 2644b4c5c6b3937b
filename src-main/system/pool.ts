// Worker threads, one a core. Pool libraries cancel by ending the thread, which would orphan the tools that a task
// has started; here a task is asked to stop, and is ended only if it does not.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { BancoError } from '@shared/problem';
import { shippedFile } from './paths';
import type { FromWorker, Task, ToWorker } from './task';

const GRACE_MS = 1000;

let size = Number(process.env.BANCO_JOBS) || availableParallelism();
let busy = 0;
const idle: Worker[] = [];
const waiting = new Set<() => void>();

export const poolSize = (): number => size;

export function setPoolSize(workers: number): void {
  size = workers;
}

/** Gives back the memory that earlier tasks have left in the workers. */
export async function endIdleWorkers(): Promise<void> {
  await Promise.all(idle.splice(0).map((worker) => worker.terminate()));
}

function takeTurn(signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const leave = (): void => {
      waiting.delete(start);
      reject(signal?.reason as Error);
    };
    const start = (): void => {
      waiting.delete(start);
      signal?.removeEventListener('abort', leave);
      busy++;
      resolve();
    };
    if (busy < size) return start();
    waiting.add(start);
    signal?.addEventListener('abort', leave);
  });
}

function passTurn(): void {
  busy--;
  const [next] = waiting;
  if (busy < size) next?.();
}

export interface RunTaskOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

function runOn<Output, Progress>(
  worker: Worker,
  job: { name: string; input: unknown },
  { signal, onProgress }: RunTaskOptions<Progress>,
): Promise<Output> {
  return new Promise((resolve, reject) => {
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const send = (message: ToWorker): void => worker.postMessage(message);
    let timer: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(cancelled, 0, 1);
      send({ type: 'cancel' });
      timer = setTimeout(() => void worker.terminate(), GRACE_MS);
    };
    const detach = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      worker.off('message', receive).off('error', fail).off('exit', exit).unref();
    };
    const fail = (error: Error): void => {
      detach();
      reject(signal?.aborted ? (signal.reason as Error) : error);
    };
    const exit = (code: number): void => fail(new Error(`A worker thread ended with code ${code}`));
    const receive = (message: FromWorker): void => {
      if (message.type === 'progress') return onProgress?.(message.progress as Progress);
      idle.push(worker);
      if (message.type === 'failed') return fail(new BancoError(message.problem));
      detach();
      resolve(message.output as Output);
    };

    send({ type: 'run', ...job, cancelled });
    worker.on('message', receive).on('error', fail).on('exit', exit).ref();
    signal?.addEventListener('abort', cancel);
  });
}

/** Runs a task on the next free worker. Once cancelled, it rejects when the task has cleaned up. */
export async function runTask<Input, Output, Progress>(
  task: Task<Input, Output, Progress>,
  input: Input,
  options: RunTaskOptions<Progress> = {},
): Promise<Output> {
  await takeTurn(options.signal);
  try {
    options.signal?.throwIfAborted();
    const worker = idle.pop() ?? new Worker(shippedFile('dist', 'main', 'worker.cjs'));
    return await runOn<Output, Progress>(worker, { name: task.name, input }, options);
  } finally {
    passTurn();
  }
}
