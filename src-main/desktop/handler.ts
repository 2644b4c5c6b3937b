import type { z } from 'zod';
import type { Call } from '@shared/channels/channel';

export interface Job<Progress> {
  /** Aborts when the renderer cancels the call, or goes away. */
  signal: AbortSignal;
  progress(progress: Progress): void;
}

/** Each file in handlers/ exports these, as `handlers`, for the channels of one area. */
export type Handlers<Area> = {
  [Name in keyof Area as Area[Name] extends Call ? Name : never]: Area[Name] extends Call<
    infer Schema,
    infer Reply,
    infer Progress
  >
    ? (request: z.output<Schema>, job: Job<Progress>) => Reply | Promise<Reply>
    : never;
};

export interface HandlerModule {
  handlers: Record<string, (request: unknown, job: Job<unknown>) => unknown>;
  /** Lets go of ports and processes before Banco quits. */
  dispose?(): unknown;
}
