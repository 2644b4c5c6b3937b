import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { wires, type Outcome } from '@shared/bridge';
import { pathSchema, type Announcement, type Call } from '@shared/channels/channel';
import { channels } from '@shared/ipc';
import { desktopSays } from '@shared/messages/desktop';
import { inputError, toProblem } from '@shared/problem';
import { receive } from './arrivals';
import { mainWindow, sendNews } from './events';
import type { HandlerModule } from './handler';
import { PAGE_URL } from './page';

const modules = Object.values(
  import.meta.glob<HandlerModule>(['./handlers/*.ts', '!**/*.test.ts'], { eager: true }),
);
const handlers = new Map(modules.flatMap((module) => Object.entries(module.handlers ?? {})));
const declared = new Map<string, Call | Announcement>(Object.entries(channels));
const jobs = new Map<number, { controller: AbortController; outcome: Promise<Outcome> }>();

function fromOurPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return (
    sender === mainWindow()?.webContents && senderFrame === sender.mainFrame && senderFrame.url === PAGE_URL
  );
}

async function answer(job: number, name: string, request: unknown, signal: AbortSignal): Promise<Outcome> {
  try {
    const channel = declared.get(name);
    const handler = handlers.get(name);
    if (!channel || !('schema' in channel) || !handler) throw new Error(`No channel is called ${name}`);
    const parsed = channel.schema.safeParse(request);
    if (!parsed.success) {
      throw inputError(desktopSays.badRequest({ name, reason: z.prettifyError(parsed.error) }));
    }
    const progress = (progress: unknown): void => {
      if (!signal.aborted) sendNews({ job, progress });
    };
    return { reply: await handler(parsed.data, { signal, progress }) };
  } catch (error) {
    return { problem: toProblem(error) };
  }
}

export function serveChannels(): void {
  ipcMain.handle(wires.call, async (event, job: unknown, name: unknown, request: unknown) => {
    if (!fromOurPage(event) || typeof job !== 'number' || typeof name !== 'string') {
      throw new Error('The request did not come from the window of Banco');
    }
    const controller = new AbortController();
    const running = { controller, outcome: answer(job, name, request, controller.signal) };
    jobs.set(job, running);
    const outcome = await running.outcome;
    if (jobs.get(job) === running) jobs.delete(job);
    return outcome;
  });
  ipcMain.on(wires.cancel, (event, job: number) => {
    if (fromOurPage(event)) jobs.get(job)?.controller.abort();
  });
  ipcMain.on(wires.drop, (event, paths: unknown) => {
    const parsed = z.array(pathSchema).safeParse(paths);
    if (fromOurPage(event) && parsed.success) receive(parsed.data);
  });
}

/** Resolves once the jobs have ended their tools and removed their temporary folders. */
export async function cancelJobs(): Promise<void> {
  const running = [...jobs.values()];
  for (const { controller } of running) controller.abort();
  await Promise.all(running.map(({ outcome }) => outcome));
}

export async function disposeHandlers(): Promise<void> {
  await Promise.allSettled(modules.map(async (module) => module.dispose?.()));
}
