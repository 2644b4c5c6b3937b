import { z } from 'zod';

/** A request from the renderer. Only the schema exists at run time; `types` carries the rest to the compiler. */
export interface Call<Schema extends z.ZodType = z.ZodType, Reply = unknown, Progress = unknown> {
  schema: Schema;
  types?: { reply: Reply; progress: Progress };
}

/** News from the main process, which nobody asked for. */
export interface Announcement<Payload = unknown> {
  announces: true;
  types?: { payload: Payload };
}

export function takes<Schema extends z.ZodType>(
  schema: Schema,
): { gives<Reply = void, Progress = never>(): Call<Schema, Reply, Progress> } {
  return { gives: () => ({ schema }) };
}

export function event<Payload = undefined>(): Announcement<Payload> {
  return { announces: true };
}

export const pathSchema = z.string().min(1).max(32_768);
export const textSchema = z.object({ en: z.string(), it: z.string() });
