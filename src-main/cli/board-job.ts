import type { VirtualFault } from '@shared/board/faults';
import { programmerChoiceSchema, type ProgrammerChoice } from '@shared/board/flash';
import {
  namedSimulated,
  pickPort,
  portRoles,
  virtualPorts,
  virtualRole,
  type PortChoice,
} from '@shared/board/ports';
import type { CheckOptions } from '@shared/check-options';
import { portSays } from '@shared/messages/board-link';
import { flagSays, stepSays, virtualSays } from '@shared/messages/board-steps';
import { joinTexts } from '@shared/messages/text';
import { BancoError, inputError, type Problem } from '@shared/problem';
import type { Project } from '@shared/project';
import { checkJobOf, imageJobOf, type CheckJob, type ImageJob } from '../board/flash/job';
import { isRehearsal } from '../board/flash/port-choice';
import { runBoardJob } from '../board/flash/run-job';
import { Ports } from '../board/ports';
import { TracedPorts } from '../board/traced-ports';
import { openProject } from '../projects/file';
import { readSettings } from '../system/settings';
import { writeWhole } from '../system/write-file';
import { stepPrinter, terminalAnswers } from './board-steps';
import { isProject } from './check-flags';
import { emitReport, type ReportFlags } from './report-output';
import { print, printJson, printProblem } from './terminal';

interface BoardFlags extends ReportFlags, Partial<Pick<CheckOptions, 'crcModel' | 'seed'>> {
  port?: string;
  loaderPort?: string;
  rule?: CheckOptions['rules'];
  timeout?: number;
  trace?: string;
  fault?: VirtualFault;
  fpga?: string;
  firmware?: string;
  mcuProgrammer?: ProgrammerChoice['mcu'];
  fpgaProgrammer?: ProgrammerChoice['fpga'];
  board?: string;
  anyFirmware?: boolean;
  check?: boolean;
}

/** The flags come first, then the window's choice, unless that is the virtual board: a script would not notice. */
async function portsFrom({ port, loaderPort }: BoardFlags, ports: Ports): Promise<PortChoice> {
  const given = { tester: port, loader: loaderPort };
  const virtual = Object.values(given).some((path) => path === 'virtual' || virtualRole(path));
  const remembered = readSettings().ports;
  for (const role of portRoles) {
    if (virtual && (given[role] ?? 'virtual') === 'virtual') given[role] = virtualPorts[role];
    const before = remembered[role];
    if (given[role] === undefined && before && !namedSimulated(before)) {
      given[role] = pickPort(role, (await ports.list()).ports, before);
    }
  }
  return given;
}

function loadFrom(project: Project | undefined, flags: BoardFlags): ImageJob {
  const saved = programmerChoiceSchema.catch({}).parse(readSettings().programmers);
  const { mcuProgrammer: mcu = saved.mcu, fpgaProgrammer: fpga = saved.fpga, board = saved.board } = flags;
  const load = imageJobOf(project, { mcu, fpga, board });
  return { ...load, fpga: flags.fpga ?? load.fpga, firmware: flags.firmware ?? load.firmware };
}

function checkFrom(project: Project | undefined, flags: BoardFlags): CheckJob {
  const check = checkJobOf(project);
  if (!check) throw inputError(stepSays.otherLab({ lab: project?.lab ?? '' }));
  const { crcModel = check.crcModel, seed = check.seed } = flags;
  return { ...check, crcModel, seed, rules: { ...check.rules, ...flags.rule } };
}

function withFlag(problem: Problem): Problem {
  const flag = {
    [portSays.noTester().en]: flagSays.tester(),
    [portSays.noLoader().en]: flagSays.loader(),
    [stepSays.noImage().en]: flagSays.image(),
  }[problem.text.en];
  return flag ? { ...problem, text: joinTexts([problem.text, flag]) } : problem;
}

export async function boardCommand(
  command: 'flash' | 'check',
  projectFile: string | undefined,
  flags: BoardFlags,
  signal: AbortSignal,
): Promise<void> {
  if (projectFile !== undefined && !isProject(projectFile))
    throw inputError(stepSays.notProject(), { file: projectFile });
  if (flags.check === false && (flags.html || flags.junit)) throw inputError(stepSays.noReport());
  const project = projectFile === undefined ? undefined : await openProject(projectFile);
  const ports = flags.trace ? new TracedPorts() : new Ports();
  const job = {
    ports: await portsFrom(flags, ports),
    load: command === 'flash' ? loadFrom(project, flags) : undefined,
    check: flags.check === false ? undefined : checkFrom(project, flags),
  };
  if (flags.fault && !isRehearsal(job.ports)) throw inputError(virtualSays.faultNeedsVirtual());
  ports.virtualBoard.fault = flags.fault ?? 'none';

  const { steps, report, problem } = await runBoardJob(job, {
    ports,
    signal,
    replyMs: flags.timeout && flags.timeout * 1000,
    onSteps: stepPrinter(),
    answer: terminalAnswers(flags.anyFirmware === true),
  });
  if (flags.trace && ports instanceof TracedPorts) await writeWhole(flags.trace, ports.trace);
  if (report) return emitReport(report, flags);

  for (const text of steps.flatMap(({ warnings }) => warnings)) printProblem({ text }, 'warning');
  if (problem) throw new BancoError(withFlag(problem));
  const simulated = Object.values(job.ports).some((path) => path && namedSimulated(path));
  if (flags.json) printJson({ loaded: true, simulated });
  else print(`Loaded${simulated ? ' (simulated)' : ''}. ${stepSays.unchecked().en}`);
}
