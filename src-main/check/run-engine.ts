// One engine's part of a check: plan, play, judge, explain.
import type { CheckRequest } from '@shared/check-options';
import type { EngineName, LabCase } from '@shared/labs/names';
import { checkSays } from '@shared/messages/check';
import type { Problem } from '@shared/problem';
import type { CaseResult, CheckProgress, EngineResult, Finding } from '@shared/report';
import { ghdlVersion } from '../engines/ghdl/compile';
import type { Survey } from '../labs/lab';
import { endIdleWorkers } from '../system/pool';
import { explainFailures } from './findings';
import { onlyNamed, planGroups, recipeOf, type PlannedGroup, type Recipe } from './plan';
import { casesIn, playGroups } from './play-groups';
import { sessionOn, type Session } from './session';
import { PATIENCE } from './station';
import type { Subject } from './subject';
import type { Tally } from './tally';
import { judgeUnbound } from './unbound';

export interface EngineRun {
  result: EngineResult;
  findings: Finding[];
  cases: CaseResult[];
  survey: Survey<unknown>;
  /** What the cases came to, before any was explained. */
  tally: Tally;
  /** Beside the survey's. */
  figures?: Record<string, number>;
  tools: Record<string, string>;
  warnings?: Problem[];
}

export interface EngineContext {
  engine: EngineName;
  subject: Subject;
  recipe: Recipe;
  own: LabCase[];
  /** The engines that have run before this one. */
  earlier: EngineRun[];
  signal: AbortSignal;
  onProgress(progress: CheckProgress): void;
}

function resultOf(name: EngineName, groups: PlannedGroup[], tally: Tally): EngineResult {
  const coverage = groups.map(({ name: group, title, count }) => ({
    group,
    title,
    planned: count,
    ...(tally.groups.get(group) ?? { cases: 0, failed: 0 }),
  }));
  const cases = coverage.reduce((sum, group) => sum + group.cases, 0);
  const failed = coverage.reduce((sum, group) => sum + group.failed, 0);
  const left = casesIn(groups) - cases;
  const why = tally.strain >= PATIENCE ? checkSays.stoppedEarly : checkSays.soakStopped;
  return {
    name,
    cases,
    failed,
    cycles: tally.cycles,
    stopped: left > 0 ? why({ left }) : undefined,
    coverage,
  };
}

/** The netlist adds random cases to a suite, and takes the deep ones off the slower engines. */
export function recipeFor(engine: EngineName, engines: EngineName[], request: CheckRequest): Recipe {
  // A case that is asked for by name may be any of them, on any engine.
  if (engine === 'netlist' || request.only) return { ...recipeOf(request), extra: true };
  const leavesDeep = request.suite === 'deep' && engines.includes('netlist');
  return { ...recipeOf(request), suite: leavesDeep ? 'standard' : request.suite };
}

/** Opens a session, plays the planned cases on it, and has `conclude` make findings of what went wrong. */
export async function playEngine(
  { engine, subject, recipe, own, earlier, signal, onProgress }: EngineContext,
  conclude: (
    session: Session,
    tally: Tally,
  ) => Promise<Pick<EngineRun, 'findings' | 'tools'> & Partial<EngineRun>>,
): Promise<EngineRun> {
  const { lab, request } = subject;
  onProgress({ engine, stage: 'preparing', done: 0, total: 0 });
  const session = await sessionOn(subject, engine, signal, earlier.at(0)?.survey);
  try {
    const { station, wiring, setup, figures } = session;
    const planned = planGroups(lab, setup, recipe, own);
    const groups = request.only ? onlyNamed(lab, planned, request.only) : planned;
    const total = casesIn(groups);
    // Yosys leaves some 200 MB in its worker, which would come on top of the deep suite's own.
    if (recipe.suite === 'deep') await endIdleWorkers();
    const tally = await playGroups(station, recipe, groups, signal, (done) =>
      onProgress({ engine, stage: 'playing', done, total }),
    );
    if (tally.failures.size > 0) onProgress({ engine, stage: 'explaining', done: total, total });
    const played = {
      result: resultOf(engine, groups, tally),
      cases: tally.results,
      survey: { wiring, setup, figures },
      tally,
    };
    return { ...played, ...(await conclude(session, tally)) };
  } finally {
    await session.close();
  }
}

export function runEngine(context: EngineContext): Promise<EngineRun> {
  const { signal } = context;
  return playEngine(context, async ({ station }, tally) => ({
    warnings: judgeUnbound(station.rig, tally),
    findings: await explainFailures(station, tally, signal),
    tools: (station.rig.engine === 'ghdl'
      ? { GHDL: await ghdlVersion(station.rig.build.ghdl, signal) }
      : {}) as Record<string, string>,
  }));
}
