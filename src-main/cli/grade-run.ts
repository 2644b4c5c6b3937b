import { join } from 'node:path';
import { checkRequest } from '@shared/check-options';
import { criteriaOf, sortRows, type GradeProgress, type GradeRow } from '@shared/grading';
import type { Language } from '@shared/messages/text';
import { describeProblem } from '@shared/problem';
import { classCsv } from '../grade/csv';
import { gradeClass } from '../grade/grade-class';
import type { Criteria } from '../grade/criteria';
import { CLASS_PAGE } from '../grade/pages';
import { pageOf } from '../grade/results';
import type { Shard } from '../grade/submissions';
import { openProject } from '../projects/file';
import { setPoolSize } from '../system/pool';
import { writeWhole } from '../system/write-file';
import { optionsFrom, type CheckFlags } from './check-flags';
import { EXIT } from './command';
import { classText } from './grade-text';
import { findingJson } from './report-json';
import { colours, plainLine, print, printJson, printProblem, showProgress } from './terminal';

export interface GradeFlags extends CheckFlags {
  csv?: string;
  out?: string;
  json?: boolean;
  sort?: string;
  language: Language;
  shard?: Shard;
  fresh?: boolean;
  jobs?: number;
  timeLimit: number;
  area: boolean;
  project?: string;
}

async function criteriaFrom(flags: GradeFlags): Promise<Criteria> {
  const lent = flags.project === undefined ? undefined : criteriaOf(await openProject(flags.project));
  const options = optionsFrom(flags);
  const rules = { ...lent?.settings.rules, ...options.rules };
  const check = checkRequest(
    { paths: [] },
    { lab: lent?.lab, cases: lent?.cases, ...lent?.settings, ...options, rules },
  );
  return { check, area: flags.area };
}

function onProgress({ done, total, running }: GradeProgress): void {
  showProgress(`${done} of ${total} graded… ${running.join(', ')}`);
}

function rowJson(row: GradeRow, out: string): object {
  const { name, verdict, lab = null, findings, figures, problem } = row;
  const reason = problem && describeProblem(problem, 'en');
  const feedback = join(out, pageOf(row));
  return {
    name,
    verdict,
    lab,
    findings: findings.map((finding) => findingJson(finding)),
    figures,
    reason,
    feedback,
  };
}

export async function gradeFolder(folder: string, flags: GradeFlags, signal: AbortSignal): Promise<void> {
  const { csv, language, jobs } = flags;
  if (jobs) setPoolSize(jobs);
  const request = {
    ...flags,
    folder,
    criteria: await criteriaFrom(flags),
    outputs: [csv ?? [], flags.project ?? []].flat(),
  };
  const { out, reused, ...graded } = await gradeClass(request, { signal, onProgress });
  const rows = sortRows(graded.rows, flags.sort ?? 'name');

  if (flags.json) {
    printJson({ submissions: rows.map((row) => rowJson(row, out)), reused });
  } else {
    const earlier =
      reused > 0 ? `\n${reused} unchanged since an earlier run; --fresh checks them again.` : '';
    print(`${classText(rows)}\n\nFeedback pages: ${plainLine(join(out, CLASS_PAGE))}${colours.dim(earlier)}`);
  }
  if (csv) await writeWhole(csv, classCsv(rows, language));
  for (const { name, problem } of rows)
    if (problem) printProblem({ ...problem, file: problem.file ?? name }, 'error');
  process.exitCode = rows.some(({ verdict }) => verdict === 'unjudged') ? EXIT.input : EXIT.done;
}
