// One engine's part of a check: plan, play, judge, explain.
import type { EngineName, LabCase } from '@shared/labs/names';
import { checkSays } from '@shared/messages/check';
import type { CaseResult, CheckProgress, EngineResult, Finding } from '@shared/report';
import { ghdlVersion } from '../engines/ghdl/compile';
import type { Survey } from '../labs/lab';
import { explainFailures } from './findings';
import { onlyNamed, planGroups, recipeOf, type PlannedGroup } from './plan';
import { casesIn, playGroups } from './play-groups';
import { sessionOn } from './session';
import { PATIENCE } from './station';
import type { Subject } from './subject';
import type { Tally } from './tally';

export interface EngineRun {
  result: EngineResult;
  findings: Finding[];
  cases: CaseResult[];
  survey: Survey<unknown>;
  tools: Record<string, string>;
}

export interface EngineContext {
  subject: Subject;
  own: LabCase[];
  /** The engines that have run before this one. */
  earlier: EngineRun[];
  signal: AbortSignal;
  onProgress(progress: CheckProgress): void;
}

export function resultOf(name: EngineName, groups: PlannedGroup[], tally: Tally): EngineResult {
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

export async function runEngine(
  engine: EngineName,
  { subject, own, earlier, signal, onProgress }: EngineContext,
): Promise<EngineRun> {
  const { lab, request } = subject;
  onProgress({ engine, stage: 'preparing', done: 0, total: 0 });
  const session = await sessionOn(subject, engine, signal, earlier.at(0)?.survey);
  try {
    const { station, wiring, setup, figures } = session;
    const recipe = recipeOf(request);
    const planned = planGroups(lab, setup, recipe, own);
    const groups = request.only ? onlyNamed(lab, planned, request.only) : planned;
    const total = casesIn(groups);
    const tally = await playGroups(station, recipe, groups, signal, (done) =>
      onProgress({ engine, stage: 'playing', done, total }),
    );
    if (tally.failures.size > 0) onProgress({ engine, stage: 'explaining', done: total, total });
    return {
      result: resultOf(engine, groups, tally),
      findings: await explainFailures(station, tally, signal),
      cases: tally.results,
      survey: { wiring, setup, figures },
      tools: station.rig.engine === 'ghdl' ? { GHDL: await ghdlVersion(station.rig.build.ghdl, signal) } : {},
    };
  } finally {
    await session.close();
  }
}
