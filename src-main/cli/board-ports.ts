import { createInterface } from 'node:readline';
import { virtualFaults, type VirtualFault } from '@shared/board/faults';
import { portRoles, type PortInfo, type PortRole } from '@shared/board/ports';
import { faultSays, virtualSays } from '@shared/messages/board-steps';
import { Ports } from '../board/ports';
import { VirtualBoard } from '../board/virtual/board';
import { serveBoard } from '../board/virtual/serve';
import { plainLine, print, printJson, printProblem } from './terminal';

const POWER_CYCLE = 'power-cycle';
const roleNames = { tester: 'tester port (--port)', loader: 'master port (--loader-port)' };

function describePort({ role, likely, simulated, description = '' }: PortInfo): string {
  if (role) return `${simulated ? 'simulated board' : 'VirtLAB'}, ${roleNames[role]}`;
  return likely ? `may be one of the two VirtLAB ports  ${description}` : description;
}

export async function listPorts({ json }: { json?: boolean }): Promise<void> {
  const { ports, problem } = await new Ports().list();
  if (problem) printProblem(problem, 'warning');
  if (json) return printJson({ ports });
  const width = Math.max(...ports.map(({ path }) => path.length));
  for (const port of ports) print(plainLine(`${port.path.padEnd(width)}  ${describePort(port)}`.trimEnd()));
}

interface VirtualFlags {
  fault: VirtualFault;
  crcModel?: string;
  interactive?: boolean;
  json?: boolean;
}

/** Returns what was done, in words. */
function obey(board: VirtualBoard, order: string): string | undefined {
  const fault = virtualFaults.find((known) => known === order);
  if (fault) {
    board.fault = fault;
    return faultSays[fault]().en;
  }
  if (order === POWER_CYCLE) {
    board.powerCycle();
    return 'Off and on again, with a blank FPGA';
  }
  printProblem(
    { text: virtualSays.unknownOrder({ order, known: [POWER_CYCLE, ...virtualFaults].join(', ') }) },
    'error',
  );
  return undefined;
}

export async function serveVirtual(flags: VirtualFlags, signal: AbortSignal): Promise<void> {
  const board = new VirtualBoard();
  board.useCrc(flags.crcModel);
  board.fault = flags.fault;

  const announce = (paths: Record<PortRole, string>): void => {
    if (flags.json) return printJson({ ...paths, simulated: true });
    const lines = portRoles.map((role) => `${role} port: ${plainLine(paths[role])}`);
    print([...lines, `This board is simulated. ${faultSays[board.fault]().en}. Ctrl+C ends it.`].join('\n'));
  };

  // Only on request: a job in the background that reads the terminal is stopped by the shell.
  const orders = flags.interactive ? createInterface({ input: process.stdin }) : undefined;
  orders?.on('line', (line) => {
    const done = line.trim() && obey(board, line.trim());
    if (done && !flags.json) print(`Simulated board: ${done}.`);
  });
  try {
    await serveBoard(board, signal, announce);
  } finally {
    orders?.close();
  }
}
