// A whole check. The window and the command line are two fronts on this function.
import type { CheckRequest } from '@shared/check-options';
import { checkSays } from '@shared/messages/check';
import { toProblem } from '@shared/problem';
import type { CheckProgress, Report } from '@shared/report';
import { version } from '../../package.json';
import { requireKnownRules } from '../labs/common-rules';
import { EngineSkipped, skippedResult } from './engine-skipped';
import { enginesFor } from './engines';
import { settleFindings } from './findings';
import { runNetlist } from './netlist/run-netlist';
import { readOwnCases } from './plan';
import { recipeFor, runEngine, type EngineRun } from './run-engine';
import { neverCancelled } from './session';
import { builtinSubject, labOf, loadSources, sourceSubject, type Subject } from './subject';

export interface CheckHooks {
  signal?: AbortSignal;
  onProgress?(progress: CheckProgress): void;
  /** The report so far, each time that an engine has finished and another is to come. */
  onReport?(report: Report): void;
}

/** A check in which no case ran is never a pass. */
function withVerdict(report: Report): Report {
  const passed =
    report.engines.some(({ cases }) => cases > 0) &&
    !report.findings.some(({ severity }) => severity === 'error');
  return { ...report, engines: [...report.engines], verdict: passed ? 'pass' : 'fail' };
}

/** Fills in what is known of the design as it becomes known, since any step may find that it cannot be run. */
async function identify(report: Report, request: CheckRequest, signal: AbortSignal): Promise<Subject> {
  if ('builtin' in request.design) return builtinSubject(request.design.builtin, request, signal);
  const { design, warnings } = await loadSources(request.design.paths, request, signal);
  report.design = design.top;
  report.lab = labOf(design, request)?.name;
  report.sources = design.files.map(({ path, sha256 }) => ({ file: path, sha256 }));
  report.warnings.push(...warnings);
  return sourceSubject(design, request, signal);
}

async function runEngines(
  report: Report,
  subject: Subject,
  signal: AbortSignal,
  hooks: CheckHooks,
): Promise<void> {
  const { cases: own, warnings } = await readOwnCases(subject.lab, subject.request);
  report.warnings.push(...warnings);
  const earlier: EngineRun[] = [];
  const engines = await enginesFor(subject);
  for (const engine of engines) {
    if (earlier.length > 0) hooks.onReport?.(withVerdict(report));
    try {
      const run = await (engine === 'netlist' ? runNetlist : runEngine)({
        engine,
        subject,
        recipe: recipeFor(engine, engines, subject.request),
        own,
        earlier,
        signal,
        onProgress: (progress) => hooks.onProgress?.(progress),
      });
      earlier.push(run);
      report.engines.push(run.result);
      report.warnings.push(...(run.warnings ?? []));
      report.findings = settleFindings(
        subject.lab,
        earlier.flatMap(({ findings }) => findings),
      );
      report.figures = { ...run.survey.figures, ...report.figures, ...run.figures };
      report.tools = { ...report.tools, ...run.tools };
      report.cases = engine === 'netlist' ? run.cases : earlier[0].cases;
    } catch (error) {
      report.engines.push(
        skippedResult(
          engine,
          error instanceof EngineSkipped ? error.problem : { text: checkSays.notRun() },
          subject.request,
        ),
      );
      if (!(error instanceof EngineSkipped)) throw error;
    }
  }
}

/** Throws for a wrong request or a missing tool. Whatever is wrong with the design is a finding. */
export async function runCheck(request: CheckRequest, hooks: CheckHooks = {}): Promise<Report> {
  const { signal = neverCancelled() } = hooks;
  const report: Report = {
    lab: request.lab,
    design:
      'builtin' in request.design ? `builtin:${request.design.builtin}` : request.design.paths.join(', '),
    verdict: 'fail',
    seed: request.seed,
    engines: [],
    findings: [],
    figures: {},
    cases: [],
    warnings: [],
    sources: [],
    tools: { Banco: version },
  };
  try {
    const subject = await identify(report, request, signal);
    report.lab = subject.lab.name;
    requireKnownRules(subject.lab, subject.request.rules);
    await runEngines(report, subject, signal, hooks);
  } catch (error) {
    const { kind, text, rule = 'compile-error', file, line } = toProblem(error);
    if (kind !== 'design') throw error;
    // No regrading makes such a design run, so this is an error whatever the settings say.
    report.findings = [{ rule, severity: 'error', message: text, file, line, count: 1 }, ...report.findings];
  }
  return withVerdict(report);
}
