import { toRaw } from 'vue';
import type { Bridge } from '@shared/bridge';
import type { CallName, EventName, PayloadOf, ProgressOf, ReplyOf, RequestOf } from '@shared/ipc';
import { BancoError } from '@shared/problem';

const bridge = (window as unknown as { banco: Bridge }).banco;
const watchers = new Map<number, (progress: never) => void>();
const listeners = new Set<{ event: string; listener: (payload: never) => void }>();
let lastJob = 0;

bridge.onNews((news) => {
  if ('job' in news) return watchers.get(news.job)?.(news.progress as never);
  for (const { event, listener } of listeners) if (event === news.event) listener(news.payload as never);
});

/** Vue's proxies cannot cross to another process. */
function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const raw = toRaw(value);
  if (Array.isArray(raw)) return raw.map(unwrapped);
  if (Object.getPrototypeOf(raw) !== Object.prototype) return raw;
  return Object.fromEntries(Object.entries(raw).map(([key, member]) => [key, unwrapped(member)]));
}

export interface CallOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Asks the main process. A cancelled call rejects at once, while the work winds down over there. */
export function call<Name extends CallName>(
  name: Name,
  request: RequestOf<Name>,
  { signal, onProgress }: CallOptions<ProgressOf<Name>> = {},
): Promise<ReplyOf<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const job = ++lastJob;
    const cancel = (): void => {
      watchers.delete(job);
      bridge.cancel(job);
      reject(signal?.reason as Error);
    };
    if (onProgress) watchers.set(job, onProgress);
    signal?.addEventListener('abort', cancel);
    bridge
      .call(job, name, unwrapped(request))
      .then((outcome) =>
        'problem' in outcome
          ? reject(new BancoError(outcome.problem))
          : resolve(outcome.reply as ReplyOf<Name>),
      )
      .catch(reject)
      .finally(() => {
        watchers.delete(job);
        signal?.removeEventListener('abort', cancel);
      });
  });
}

/** Returns the function that stops listening. */
export function listen<Name extends EventName>(
  event: Name,
  listener: (payload: PayloadOf<Name>) => void,
): () => void {
  const entry = { event, listener };
  listeners.add(entry);
  return () => listeners.delete(entry);
}
