import type { CheckRequest } from '@shared/check-options';
import type { EngineName, LabCase } from '@shared/labs/names';
import type { Replay } from '@shared/report';
import type { Wiring } from '@shared/simulation';
import type { Lab, Play, Survey } from '../labs/lab';
import { runTask } from '../system/pool';
import { makeScratch, removeScratch } from '../system/scratch';
import { enginesFor, prepareRig, type Rig } from './engines';
import { onlyNamed, planGroups, readOwnCases } from './plan';
import { playScriptsTask } from './play-scripts.task';
import { replayTask } from './replay.task';
import type { StationData } from './station';
import { subjectOf, type Subject } from './subject';

/** A design compiled, plugged in and surveyed on one engine. It holds a temporary folder until it is closed. */
export interface Session extends Survey<unknown> {
  lab: Lab;
  station: StationData;
  play: Play;
  replay(testCase: LabCase): Promise<Replay>;
  close(): Promise<void>;
}

export interface SessionOptions {
  /** The design's first engine unless given. */
  engine?: EngineName;
  signal?: AbortSignal;
}

export const neverCancelled = (): AbortSignal => new AbortController().signal;

/** With a `known` survey, from another engine, this one plays the very same cases. */
export async function sessionOn(
  subject: Subject,
  engine: EngineName,
  signal: AbortSignal,
  known?: Survey<unknown>,
): Promise<Session> {
  const { lab, request } = subject;
  const folder = makeScratch();
  const rigs = new Map<string, Promise<Rig>>();
  const rigFor = (wiring: Wiring): Promise<Rig> => {
    const key = JSON.stringify(wiring);
    const rig = rigs.get(key) ?? prepareRig(subject, engine, wiring, folder, signal);
    rigs.set(key, rig);
    return rig;
  };
  const playOn =
    (wiring: Wiring): Play =>
    async (scripts) =>
      runTask(playScriptsTask, { rig: await rigFor(wiring), scripts }, { signal });
  const close = async (): Promise<void> => {
    await Promise.allSettled(rigs.values());
    await removeScratch(folder);
  };

  try {
    const { wiring, setup, figures } = known ?? (await lab.survey(subject.wirings, playOn, request));
    const station = { lab: lab.name, rig: await rigFor(wiring), setup, grades: request.rules };
    const replay = (testCase: LabCase): Promise<Replay> =>
      runTask(replayTask, { station, testCase }, { signal });
    return { lab, wiring, setup, figures, station, play: playOn(wiring), replay, close };
  } catch (error) {
    await close();
    throw error;
  }
}

export async function openSession(request: CheckRequest, options: SessionOptions = {}): Promise<Session> {
  const { signal = neverCancelled() } = options;
  const subject = await subjectOf(request, signal);
  return sessionOn(subject, options.engine ?? (await enginesFor(subject))[0], signal);
}

/** The case of this name among those that the request plans. */
export async function caseNamed(
  { lab, setup }: Session,
  request: CheckRequest,
  name: string,
): Promise<LabCase> {
  const groups = planGroups(
    lab,
    setup,
    { ...request, extra: true },
    (await readOwnCases(lab, request)).cases,
  );
  return onlyNamed(lab, groups, [name])[0].at(0);
}

/** Plays one case, given whole or by its name in the request's plan, and records every signal. */
export async function replayCase(
  request: CheckRequest,
  which: LabCase | string,
  options: SessionOptions = {},
): Promise<Replay> {
  const session = await openSession(request, options);
  try {
    return await session.replay(typeof which === 'string' ? await caseNamed(session, request, which) : which);
  } finally {
    await session.close();
  }
}
