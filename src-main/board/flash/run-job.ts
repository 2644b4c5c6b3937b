import { stepNames, type FlashOutcome } from '@shared/board/flash';
import { namedSimulated, type PortChoice } from '@shared/board/ports';
import { crcModelNamed } from '@shared/coding/crc-names';
import { portSays, testerSays } from '@shared/messages/board-link';
import { stepSays } from '@shared/messages/board-steps';
import { joinTexts } from '@shared/messages/text';
import { inputError, toProblem } from '@shared/problem';
import { requireKnownRules } from '../../labs/common-rules';
import { checkRegisters } from '../../labs/crc-spi/register-check';
import { rules as labRules } from '../../labs/crc-spi/register-rules';
import { program } from '../programmers/program';
import { Dialogue } from '../protocols/dialogue';
import { Tester } from '../protocols/tester';
import type { Link } from '../serial/link';
import { Checklist, type StepHandle } from './checklist';
import type { BoardJob, CheckJob, ImageJob, JobContext } from './job';
import { loadFpga } from './load-fpga';
import { choosePorts, isRehearsal, requirePort } from './port-choice';
import { powerCycle } from './power-cycle';
import { prepare, type Upload } from './preparation';
import { boardReport, unjudged, type Circumstances, type Judgement } from './report';

function showJudgement({ engine, findings }: Judgement, step: StepHandle): void {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const words = errors.flatMap(({ message, notes = [] }) => [message, ...notes]);
  if (errors.length > 0) step.fail({ kind: 'design', text: joinTexts(words) });
  else step.note(stepSays.passed({ cases: engine.cases }));
  for (const { severity, message } of findings) if (severity === 'warning') step.note(message);
  if (engine.stopped) step.note(engine.stopped);
}

/** One press of the button: the steps in their order, and what each hands to the next. */
class BoardRun {
  private readonly list: Checklist;
  private readonly known: Circumstances = { images: [], tools: {}, warnings: [], simulated: false };
  private chosen: PortChoice = {};
  /** The port on which the master answered, if it was asked. */
  private master: string | undefined;
  private testerLink: Link | undefined;

  constructor(
    private readonly job: BoardJob,
    private readonly context: JobContext,
  ) {
    this.list = new Checklist(job.load ? stepNames : ['sync', 'check'], context.signal, context.onSteps);
  }

  async run(): Promise<FlashOutcome> {
    const { load, check } = this.job;
    try {
      if (load) await this.flash(load);
      if (check) return this.outcome(await this.check(check));
      this.list.skip('sync');
      this.list.skip('check', stepSays.unchecked());
      return this.outcome();
    } catch (error) {
      const problem = toProblem(error);
      return { ...this.outcome(problem.kind === 'design' ? unjudged(problem) : undefined), problem };
    } finally {
      await this.testerLink?.close();
    }
  }

  private outcome(judgement?: Judgement): FlashOutcome {
    const { steps } = this.list;
    const { check } = this.job;
    const warnings = steps.flatMap((step) => step.warnings.map((text) => ({ kind: 'input' as const, text })));
    return {
      steps,
      report: judgement && check && boardReport(judgement, check.seed, { ...this.known, warnings }),
    };
  }

  private async flash(load: ImageJob): Promise<void> {
    const { list, context, known } = this;
    const prepared = await list.run('inspect', (step) => prepare(this.job, load, context.ports, step));
    const { fpga, firmware } = prepared;
    known.images = firmware ? [fpga.image, firmware.image] : [fpga.image];
    this.usePorts(prepared.ports);

    if (firmware) {
      if (firmware.programmer) await list.run('program', (step) => this.upload(firmware, load, step));
      else list.skip('program', stepSays.virtualFirmware());
      this.usePorts(await list.run('power', (step) => powerCycle(prepared, context, step)));
    } else {
      list.skip('program', stepSays.noFirmware());
      list.skip('power');
    }
    await list.run('load', (step) => this.upload(fpga, load, step));
  }

  private async upload({ image, programmer }: Upload, load: ImageJob, step: StepHandle): Promise<void> {
    if (programmer) {
      const onProgress = (progress: number): void => step.show({ progress });
      const { board } = load.programmers;
      step.note(await program(programmer, image, { board, signal: this.context.signal, onProgress }));
    } else {
      this.master = requirePort(this.chosen, 'loader');
      this.known.tools['master firmware'] = await loadFpga(image, this.master, this.context, step);
    }
  }

  private async check({ crcModel, seed, rules, cases }: CheckJob): Promise<Judgement> {
    const { list, context } = this;
    const tester = await list.run('sync', (step) => this.getInStep(step));
    return list.run('check', async (step) => {
      const judgement = await checkRegisters(tester, {
        crcModel,
        seed,
        // A blank FPGA shows under this rule alone, so regrading it would let one pass.
        rules: Object.fromEntries(Object.entries(rules).filter(([rule]) => rule !== 'no-response')),
        cases,
        signal: context.signal,
        onProgress: (done, total) => step.show({ progress: done / total }),
      });
      for (const finding of judgement.findings) {
        if (finding.rule === 'no-response') finding.notes = [stepSays.blank(), ...(finding.notes ?? [])];
      }
      showJudgement(judgement, step);
      return judgement;
    });
  }

  private async getInStep(step: StepHandle): Promise<Tester> {
    const { ports, signal, replyMs, listener } = this.context;
    if (!this.job.load) this.usePorts(await choosePorts(this.job.ports, ['tester'], ports));
    const path = requirePort(this.chosen, 'tester');
    const trusted = this.master !== undefined || (await ports.find(path))?.role === 'tester';
    const link = (this.testerLink = await ports.open(path));
    if (listener) link.listen(listener);

    const tester = new Tester(new Dialogue(link, replyMs), signal);
    const { halfTyped, freed, simulated } = await tester.getInStep(trusted);
    // The image went to a simulation, and a real board would be judged on whatever it held before.
    if (this.master && namedSimulated(this.master) && !simulated) throw inputError(portSays.mixed());
    this.known.simulated ||= simulated;
    if (simulated) step.note(stepSays.simulated());
    if (halfTyped) step.note(testerSays.halfTyped());
    // Straight after a load nobody has written to Status, so if it is busy the design is at fault.
    if (freed || (!this.job.load && (await tester.freeStatus()))) step.warn(testerSays.statusFreed());
    await tester.restart();
    return tester;
  }

  private usePorts(chosen: PortChoice): void {
    this.chosen = chosen;
    this.known.simulated = Object.values(chosen).some((path) => path && namedSimulated(path));
  }
}

/** Flashes a board, checks it, or both. A failure is part of the outcome; only a job that makes no sense rejects. */
export async function runBoardJob(job: BoardJob, context: JobContext): Promise<FlashOutcome> {
  const { name } = crcModelNamed(job.check?.crcModel, 16);
  requireKnownRules({ name: 'crc-spi', rules: labRules }, job.check?.rules ?? {});
  if (isRehearsal(job.ports)) context.ports.virtualBoard.useCrc(name);
  return new BoardRun(job, context).run();
}
