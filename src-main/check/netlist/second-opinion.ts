// A netlist can be wrong through no fault of the student's. So whatever it fails is played again on the source, and
// what the source passes, on GHDL's own netlist, before anything is reported.
import type { LabCase } from '@shared/labs/names';
import { synthesisSays } from '@shared/messages/synthesis';
import { toProblem } from '@shared/problem';
import type { Finding } from '@shared/report';
import { support } from '../../engines/netlist/gates/graph';
import { plugIn } from '../../engines/netlist/plug';
import type { Netlist } from '../../engines/netlist/synthesis/synthesize';
import type { HdlDesign } from '../../hdl/design';
import { runTask } from '../../system/pool';
import { EngineSkipped } from '../engine-skipped';
import { explainTask } from '../explain.task';
import { sessionOn, type Session } from '../session';
import { keyOf, severityOf } from '../station';
import type { Subject } from '../subject';
import type { CountedFailure } from '../tally';
import { agree, firstDifference } from './agreement';
import { judgeCaseTask, type Judged } from './judge-case.task';

/** A fault that the netlist has and the source has not, with the first clock at which their pins differ. */
export interface Mismatch {
  finding: Finding;
  parting?: number;
}

export class SecondOpinion {
  private source: Promise<Session> | undefined;
  private reference: Promise<Session> | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly netlist: Netlist,
    private readonly session: Session,
    private readonly signal: AbortSignal,
  ) {}

  /**
   * What a failure on the netlist comes to: a finding on the source, a mismatch, or nothing for a warning that the source
   * does not earn. Throws `EngineSkipped` if the netlist is not to be trusted.
   */
  async weigh(failure: CountedFailure): Promise<Finding | Mismatch | undefined> {
    const { subject, session, signal } = this;
    const source = await (this.source ??= sessionOn(subject, 'ghdl', signal, session));
    const written = await this.judge(source, failure.case);
    const isError = severityOf(failure.fault.rule, subject.lab, subject.request.rules) === 'error';
    const fault =
      written.faults.find((each) => keyOf(each) === keyOf(failure.fault)) ??
      (isError ? written.error : undefined);
    if (fault) {
      const again = { ...failure, fault, hung: written.observation.end === 'hung' };
      return runTask(explainTask, { station: source.station, failure: again }, { signal });
    }
    if (!isError) return undefined;

    const finding = await runTask(explainTask, { station: session.station, failure }, { signal });
    const smallest = finding.smallest ?? failure.case;
    const onSmallest = await this.judge(source, smallest);
    if (!onSmallest.error) return { finding, parting: await this.confirm(smallest, onSmallest) };
    // Shrinking has strayed to a case that the source fails as well, so the first one has to do.
    const unshrunk = await runTask(
      explainTask,
      { station: session.station, failure: { ...failure, hung: true } },
      { signal },
    );
    return { finding: unshrunk, parting: await this.confirm(failure.case, written) };
  }

  async close(): Promise<void> {
    for (const opened of await Promise.allSettled([this.source, this.reference])) {
      if (opened.status === 'fulfilled') await opened.value?.close();
    }
  }

  private judge({ station }: Session, testCase: LabCase): Promise<Judged> {
    return runTask(judgeCaseTask, { station, testCase }, { signal: this.signal });
  }

  /** Returns where the netlist parts from the source, once GHDL's own netlist has done just the same. */
  private async confirm(testCase: LabCase, written: Judged): Promise<number | undefined> {
    const { name } = testCase;
    if (this.clockDrivesLatches()) throw new EngineSkipped(synthesisSays.clockedLatches({ name }));
    const ours = await this.judge(this.session, testCase);
    const theirs = await (this.reference ??= this.openReference()).then(
      (reference) => this.judge(reference, testCase),
      (error: unknown) => (toProblem(error).kind === 'design' ? undefined : Promise.reject(error as Error)),
    );
    if (!theirs?.error || !agree(ours.observation, theirs.observation, written.observation)) {
      throw new EngineSkipped(synthesisSays.unconfirmed({ name }));
    }
    return firstDifference(ours.observation, written.observation);
  }

  private clockDrivesLatches(): boolean {
    const { circuit } = this.netlist;
    const { clock } = plugIn(circuit, this.subject.socket, this.session.wiring);
    return support(
      circuit.gates,
      circuit.loops.map(({ next }) => next),
    ).includes(clock);
  }

  /** The netlist comes after the sources, whose packages its top level may name, and takes the place of their entities. */
  private async openReference(): Promise<Session> {
    const design = await this.subject.hdl();
    const file = { path: 'netlist.vhd', text: this.netlist.vhdl ?? '', sha256: '' };
    const hdl = (): Promise<HdlDesign> => Promise.resolve({ ...design, files: [...design.files, file] });
    return sessionOn({ ...this.subject, hdl }, 'ghdl', this.signal, this.session);
  }
}
