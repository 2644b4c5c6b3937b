// The netlist's part of a check: the usual cases, then the rules that only synthesis can break.
import { synthesisSays } from '@shared/messages/synthesis';
import type { Finding } from '@shared/report';
import type { Netlist } from '../../engines/netlist/synthesis/synthesize';
import { EngineSkipped, skippedResult } from '../engine-skipped';
import { explainFailures } from '../findings';
import { playEngine, type EngineContext, type EngineRun } from '../run-engine';
import type { Session } from '../session';
import { severityOf } from '../station';
import type { Subject } from '../subject';
import type { Tally } from '../tally';
import { netlistOf } from './prepare';
import { SecondOpinion, type Mismatch } from './second-opinion';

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
function mismatchFindings(subject: Subject, mismatches: Mismatch[]): Finding[] {
  const findings = mismatches.slice(0, 1).map(({ finding, parting }) => ({
    ...finding,
    key: undefined,
    cause: undefined,
    message: synthesisSays.mismatch({ failure: finding.message }),
    notes: [
      ...(parting === undefined ? [] : [synthesisSays.firstDifference({ cycle: parting })]),
      synthesisSays.mismatchHint(),
    ],
    count: mismatches.reduce((sum, each) => sum + each.finding.count, 0),
  }));
  return graded(subject, 'synthesis-mismatch', findings);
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
  if (earlier.length > 0) return [...findings, ...mismatchFindings(subject, mismatches)];
  return [...findings, ...mismatches.map(({ finding }) => finding)];
}

export function runNetlist(context: EngineContext): Promise<EngineRun> {
  const { subject, signal } = context;
  return playEngine(context, async (session, tally) => {
    const netlist = await netlistOf(subject, signal);
    const latches = latchFindings(subject, netlist);
    const known = {
      figures: { latches: netlist.latches.reduce((sum, { bits }) => sum + bits, 0) },
      tools: { Yosys: netlist.yosys },
    };
    try {
      return { ...known, findings: [...latches, ...(await weighFailures(context, netlist, session, tally))] };
    } catch (error) {
      if (!(error instanceof EngineSkipped)) throw error;
      return {
        ...known,
        findings: latches,
        cases: [],
        result: skippedResult('netlist', error.problem, subject.request),
      };
    }
  });
}
