// The entry point of a worker thread: runs one task at a time for system/pool.ts.
import { parentPort } from 'node:worker_threads';
import { toProblem } from '@shared/problem';
import type { FromWorker, Task, ToWorker } from './system/task';

type AnyTask = Task<unknown, unknown, unknown>;

const modules = import.meta.glob<Record<string, Partial<AnyTask>>>('./**/*.task.ts');
const send = (message: FromWorker): void => parentPort?.postMessage(message);
let running = new AbortController();

async function findTask(name: string): Promise<AnyTask> {
  const load = Object.entries(modules).find(([path]) => path.endsWith(`/${name}.task.ts`))?.[1];
  const task = Object.values((await load?.()) ?? {}).find((exported) => exported.name === name);
  if (!task?.run) throw new Error(`No file ${name}.task.ts exports a task of that name`);
  return task as AnyTask;
}

async function run({ name, input, cancelled }: Extract<ToWorker, { type: 'run' }>): Promise<void> {
  const controller = (running = new AbortController());
  const { signal } = controller;
  // A busy thread reads no messages, so the flag in shared memory stands in for them.
  signal.throwIfAborted = () => {
    if (Atomics.load(cancelled, 0) !== 0) controller.abort();
    if (signal.aborted) throw signal.reason;
  };
  try {
    const task = await findTask(name);
    const output = await task.run(input, {
      signal,
      progress: (progress) => send({ type: 'progress', progress }),
    });
    send({ type: 'done', output });
  } catch (error) {
    send({ type: 'failed', problem: toProblem(error) });
  }
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'cancel') running.abort();
  else void run(message);
});
