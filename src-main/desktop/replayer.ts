// Keeps the design compiled between replays, since each click on a case and each edit of one is a replay.
import type { CheckRequest } from '@shared/check-options';
import type { EngineName, LabCase } from '@shared/labs/names';
import type { Replay } from '@shared/report';
import { enginesFor } from '../check/engines';
import { replayTask } from '../check/replay.task';
import { caseNamed, sessionOn, type Session } from '../check/session';
import { subjectOf } from '../check/subject';
import { runTask } from '../system/pool';

let kept: { key: string; session: Promise<Session>; controller: AbortController } | undefined;

export async function dropSession(): Promise<void> {
  const dropped = kept;
  kept = undefined;
  dropped?.controller.abort();
  // One that never opened has cleaned up after itself.
  await dropped?.session.then(
    (session) => session.close(),
    () => undefined,
  );
}

async function sessionFor(
  request: CheckRequest,
  wanted: EngineName | undefined,
  signal: AbortSignal,
): Promise<Session> {
  const subject = await subjectOf(request, signal);
  const engine = wanted ?? (await enginesFor(subject))[0];
  const sources = subject.builtin ? [] : (await subject.hdl()).files.map(({ sha256 }) => sha256);
  const key = JSON.stringify([{ ...request, cases: [] }, engine, sources]);
  signal.throwIfAborted();
  if (kept?.key !== key) {
    void dropSession();
    // The session outlives this replay, so it has a signal of its own.
    const controller = new AbortController();
    const session = sessionOn(subject, engine, controller.signal);
    kept = { key, session, controller };
    session.catch(() => (kept?.session === session ? dropSession() : undefined));
  }
  return kept.session;
}

export async function replay(
  request: CheckRequest,
  which: LabCase | string,
  engine: EngineName | undefined,
  signal: AbortSignal,
): Promise<Replay> {
  const session = await sessionFor(request, engine, signal);
  const testCase = typeof which === 'string' ? await caseNamed(session, request, which) : which;
  return runTask(replayTask, { station: session.station, testCase }, { signal });
}
