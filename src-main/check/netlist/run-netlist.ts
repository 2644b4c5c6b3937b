// The netlist's part of a check: the usual cases, then the rules that only synthesis can break.
import { basename } from 'node:path';
import { synthesisSays } from '@shared/messages/synthesis';
import type { CaseResult, Finding } from '@shared/report';
import { bitsIn } from '../../engines/netlist/gates/latches';
import type { Netlist } from '../../engines/netlist/synthesis/synthesize';
import { sensitivityOmissions } from '../../hdl/vhdl/sensitivity';
import { EngineSkipped, skippedResult } from '../engine-skipped';
import { explainFailures } from '../findings';
import { playEngine, type EngineContext, type EngineRun } from '../run-engine';
import type { Session } from '../session';
import { severityOf } from '../station';
import type { Subject } from '../subject';
import type { Tally } from '../tally';
import { netlistOf } from './prepare';
import { SecondOpinion, type Mismatch } from './second-opinion';

const MISMATCH = 'synthesis-mismatch';
const OMISSIONS_NAMED = 3;

/** As many findings as the rule's grade leaves: all or none. */
function graded(
  { lab, request }: Subject,
  rule: string,
  findings: Omit<Finding, 'rule' | 'severity'>[],
): Finding[] {
  const severity = severityOf(rule, lab, request.rules);
  return severity === 'off'
    ? []
    : findings.map((finding) => ({ ...finding, rule, severity, engine: 'netlist' }));
}

function latchFindings(subject: Subject, { latches }: Netlist): Finding[] {
  const findings = latches.map(({ name, bits, file, line }) => ({
    key: name,
    message: synthesisSays.latch({ name, bits }),
    notes: [synthesisSays.latchHint()],
    count: 1,
    file,
    line,
  }));
  return graded(subject, 'latch', findings);
}

/** However many of the lab's rules the netlist breaks, the fault is one. */
async function mismatchFindings(subject: Subject, mismatches: Mismatch[]): Promise<Finding[]> {
  if (mismatches.length === 0) return [];
  const [{ finding, parting }] = mismatches;
  const omissions = sensitivityOmissions(await subject.hdl());
  const hints = omissions
    .slice(0, OMISSIONS_NAMED)
    .map(({ file, line, names }) =>
      synthesisSays.sensitivity({ place: `${basename(file)}:${line}`, names: names.join(', ') }),
    );
  const culprit = omissions.length === 1 ? omissions[0] : undefined;
  const mismatch = {
    ...finding,
    key: undefined,
    cause: undefined,
    file: culprit?.file,
    line: culprit?.line,
    message: synthesisSays.mismatch({ failure: finding.message }),
    notes: [
      ...(parting === undefined ? [] : [synthesisSays.firstDifference({ cycle: parting })]),
      ...(hints.length > 0 ? hints : [synthesisSays.mismatchHint()]),
    ],
    count: mismatches.reduce((sum, each) => sum + each.finding.count, 0),
  };
  return graded(subject, MISMATCH, [mismatch]);
}

async function weighFailures(
  context: EngineContext,
  netlist: Netlist,
  session: Session,
  tally: Tally,
): Promise<Finding[]> {
  const { subject, earlier, signal } = context;
  // Verilog has no other engine to ask.
  if (netlist.vhdl === undefined) return explainFailures(session.station, tally, signal);
  const fresh = [...tally.failures].filter(([key]) => !earlier.some((run) => run.tally.failures.has(key)));
  const opinion = new SecondOpinion(subject, netlist, session, signal);
  const findings: Finding[] = [];
  const mismatches: Mismatch[] = [];
  try {
    for (const [, failure] of fresh) {
      const outcome = await opinion.weigh(failure);
      if (outcome && 'finding' in outcome) mismatches.push(outcome);
      else if (outcome) findings.push(outcome);
    }
  } finally {
    await opinion.close();
  }
  return [...findings, ...(await mismatchFindings(subject, mismatches))];
}

/** The first engine's list, in which a case that only the netlist fails has not passed after all. */
function casesAfter(earlier: EngineRun[], { results }: Tally, findings: Finding[]): CaseResult[] {
  if (earlier.length === 0) return results;
  const mismatch = findings.find(({ rule, severity }) => rule === MISMATCH && severity === 'error');
  const failed = new Set(results.flatMap(({ name, rule }) => (mismatch && rule ? [name] : [])));
  return earlier[0].cases.map((result) =>
    !result.rule && failed.has(result.name) ? { ...result, rule: MISMATCH } : result,
  );
}

export function runNetlist(context: EngineContext): Promise<EngineRun> {
  const { subject, signal } = context;
  return playEngine(context, async (session, tally) => {
    const netlist = await netlistOf(subject, signal);
    const latches = latchFindings(subject, netlist);
    const known = {
      figures: { latches: bitsIn(netlist.latches) },
      tools: { Yosys: netlist.yosys },
    };
    try {
      const findings = await weighFailures(context, netlist, session, tally);
      return {
        ...known,
        findings: [...latches, ...findings],
        cases: casesAfter(context.earlier, tally, findings),
      };
    } catch (error) {
      if (!(error instanceof EngineSkipped)) throw error;
      return {
        ...known,
        findings: latches,
        cases: context.earlier.at(0)?.cases ?? [],
        result: skippedResult('netlist', error.problem, subject.request),
      };
    }
  });
}
