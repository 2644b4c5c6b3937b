// How the channels of ipc.ts travel. The preload script imports this, so it holds no schemas.
import type { Problem } from './problem';

export const wires = {
  call: 'banco:call',
  cancel: 'banco:cancel',
  news: 'banco:news',
  /** Used by the preload script alone, so that the page cannot claim that a file was dropped. */
  drop: 'banco:drop',
} as const;

export type Outcome = { reply: unknown } | { problem: Problem };
export type News = { job: number; progress: unknown } | { event: string; payload: unknown };

/** All that the page is given, as `window.banco`. */
export interface Bridge {
  call(job: number, name: string, request: unknown): Promise<Outcome>;
  cancel(job: number): void;
  onNews(listener: (news: News) => void): void;
}
