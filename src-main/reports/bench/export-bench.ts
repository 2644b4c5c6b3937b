// A self-checking VHDL-93 bench that needs nothing but the design, for a simulator of the course's choice.
import { readFile, stat } from 'node:fs/promises';
import type { CheckRequest } from '@shared/check-options';
import type { LabCase, LabName } from '@shared/labs/names';
import { benchSays } from '@shared/messages/bench';
import { inputError, toProblem, type Problem } from '@shared/problem';
import { version } from '../../../package.json';
import { EngineSkipped } from '../../check/engine-skipped';
import { enginesFor } from '../../check/engines';
import { onlyNamed, planGroups, readOwnCases, type PlannedGroup } from '../../check/plan';
import { neverCancelled, sessionOn } from '../../check/session';
import { severityOf } from '../../check/station';
import { subjectOf, type Subject } from '../../check/subject';
import type { Survey } from '../../labs/lab';
import { assignment } from '../../labs/memory-encoder/assignment';
import { writeWhole } from '../../system/write-file';
import { bench as crcBench } from './crc-spi';
import { benchSource, type BenchGroup } from './frame';
import { instanceOf } from './instance';
import type { Grades, LabBench } from './lab-bench';
import { ramBench } from './ram-design';
import { bench as recursiveBench } from './recursive-encoder';
import { trimmed } from './trim';

const benches: Record<LabName, LabBench> = {
  'memory-encoder': ramBench(assignment),
  'crc-spi': crcBench,
  'recursive-encoder': recursiveBench,
};

/** What the user asked for by name or number, and the resets: a design may fail at one clock of them only. */
const untrimmed = ['own', 'random', 'soak', 'resets'];
/** In MB. Banco itself reads no larger source. */
const LARGEST_BENCH = 16;
const OPENING = 'A self-checking bench for';

/** A student who has only Vivado still gets a bench: a built-in design then stands in for the trial runs. */
async function surveyOf(
  subject: Subject,
  warnings: Problem[],
  signal: AbortSignal,
): Promise<Survey<unknown>> {
  const session = await sessionOn(subject, (await enginesFor(subject))[0], signal).catch((error: unknown) => {
    const { kind, text: reason } = toProblem(error);
    if (kind !== 'missing' && !(error instanceof EngineSkipped)) throw error;
    warnings.push({ kind: 'missing', text: benchSays.notTried({ reason }) });
    const standIn = { ...subject, builtin: subject.lab.builtins[0], wirings: subject.wirings.slice(0, 1) };
    return sessionOn(standIn, 'model', signal);
  });
  await session.close();
  return session;
}

function benchGroups(groups: PlannedGroup[], write: (testCase: LabCase) => string | undefined): BenchGroup[] {
  let room = LARGEST_BENCH * 2 ** 20;
  return groups.flatMap((group) => {
    const whole = group.listed || untrimmed.includes(group.name);
    const sizeOf = (index: number): number => write(group.at(index))?.length ?? Infinity;
    const cases: BenchGroup['cases'] = [];
    const kept = whole ? undefined : trimmed(group.count, sizeOf);
    for (let place = 0; place < (kept?.length ?? group.count); place++) {
      const testCase = group.at(kept?.[place] ?? place);
      const statements = write(testCase);
      if (statements === undefined) continue;
      room -= statements.length;
      if (room < 0) throw inputError(benchSays.tooLarge({ size: LARGEST_BENCH }));
      cases.push({ name: testCase.name, statements });
    }
    return cases.length > 0 ? { title: group.title.en, planned: group.count, cases } : [];
  });
}

/** The file may well be a source that the design leaves out, or the course's bench. */
async function refuseToReplace(file: string): Promise<void> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile() || stats.size === 0) return;
  const ours =
    stats.size < 2 * LARGEST_BENCH * 2 ** 20 &&
    (await readFile(file, 'latin1').catch(() => '')).startsWith(`-- ${OPENING}`);
  if (!ours) throw inputError(benchSays.notOurs(), { file });
}

export async function exportBench(
  request: CheckRequest,
  file: string,
  signal = neverCancelled(),
): Promise<{ cases: number; warnings: Problem[] }> {
  const subject = await subjectOf(request, signal);
  const { lab, socket } = subject;
  const design = await subject.hdl();
  await refuseToReplace(file);
  const { cases: own, warnings } = await readOwnCases(lab, request);
  const { wiring, setup } = await surveyOf(subject, warnings, signal);

  const bench = benches[lab.name];
  const grades: Grades = Object.fromEntries(
    Object.keys(lab.rules).map((rule) => [rule, severityOf(rule, lab, request.rules)]),
  );
  const planned = planGroups(lab, setup, request, own);
  const groups = benchGroups(request.only ? onlyNamed(lab, planned, request.only) : planned, (testCase) =>
    bench.takes?.(testCase, grades) === false ? undefined : bench.statements(testCase, setup).join('\n'),
  );
  const cases = groups.reduce((sum, group) => sum + group.cases.length, 0);
  if (cases === 0) throw inputError(benchSays.noCases());

  const about = `${OPENING} ${design.top} (lab ${lab.name}): ${cases} cases, seed ${request.seed}. Written by Banco ${version}.`;
  const state = bench.state(setup, request, socket.periodPs);
  await writeWhole(
    file,
    benchSource({ ...bench, ...instanceOf(design, socket, wiring), about, socket, grades, state, groups }),
  );
  return { cases, warnings };
}
