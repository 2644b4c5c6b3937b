import { programmerChoiceSchema, type ProgrammerChoice } from '@shared/board/flash';
import { virtualRole } from '@shared/board/ports';
import type { boardChannels } from '@shared/channels/board';
import { checkRequest } from '@shared/check-options';
import { boardDesk as desk } from '../../board/desk';
import { checkJobOf, imageJobOf, type JobContext } from '../../board/flash/job';
import { readSettings, updateSettings } from '../../system/settings';
import { emit } from '../events';
import { granted } from '../granted-request';
import { readable } from '../grants';
import type { Handlers } from '../handler';
import { latest } from '../latest';

let running: AbortController | undefined;
let takeAnswer: ((yes: boolean) => void) | undefined;

desk.onConnection = (connection) => emit('board:connection', connection);
desk.log.onUpdate = (update) => emit('board:console', update);

const chosenProgrammers = (): ProgrammerChoice =>
  programmerChoiceSchema.catch({}).parse(readSettings().programmers);

const answer: JobContext['answer'] = (_, signal) =>
  new Promise((resolve) => {
    takeAnswer = resolve;
    if (signal.aborted) resolve(false);
    signal.addEventListener('abort', () => resolve(false));
  });

export const handlers: Handlers<typeof boardChannels> = {
  'board:state': () => ({
    ports: readSettings().ports,
    programmers: chosenProgrammers(),
    connection: desk.connection,
    fault: desk.ports.virtualBoard.fault,
  }),
  'board:list': () => desk.ports.list(),
  'board:remember': (choices) => void updateSettings(choices),

  async 'board:run'({ ports, images, project: sent }, { signal, progress }) {
    const project = sent && granted(sent);
    const [fpga, firmware] = [images?.fpga, images?.firmware].map((path) => path && readable(path));
    const load = images && { ...imageJobOf(project, chosenProgrammers()), fpga, firmware };
    const check = checkJobOf(project);
    running?.abort();
    const run = (running = new AbortController());
    signal.addEventListener('abort', () => run.abort());

    const outcome = await desk.runJob(
      { ports, load, check },
      { signal: run.signal, onSteps: progress, answer },
    );
    const request = checkRequest({ paths: [] }, { ...check, lab: 'crc-spi' });
    if (outcome.report) latest.check = latest.board = { request, report: outcome.report };
    return outcome;
  },
  'board:answer': (yes) => takeAnswer?.(yes),
  'board:cancel': () => running?.abort(),

  'board:connect'({ path, crcModel }) {
    if (virtualRole(path)) desk.ports.virtualBoard.useCrc(crcModel);
    return desk.connect(path);
  },
  'board:disconnect': () => desk.disconnect(),
  'board:send': (bytes) => desk.send(bytes),
  'board:lines': () => desk.log.all(),
  'board:clear': () => desk.log.clear(),

  'board:fault': (fault) => void (desk.ports.virtualBoard.fault = fault),
  'board:power-cycle': () => desk.ports.virtualBoard.powerCycle(),
};

export function dispose(): Promise<void> {
  running?.abort();
  return desk.disconnect();
}
