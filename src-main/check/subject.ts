// From the user's choice of design to its lab, its sources and the ways to plug it in.
import type { CheckRequest } from '@shared/check-options';
import { checkSays } from '@shared/messages/check';
import { BancoError, designError, inputError } from '@shared/problem';
import type { Socket, Wiring } from '@shared/simulation';
import { compileDesign } from '../engines/ghdl/compile';
import type { HdlDesign } from '../hdl/design';
import type { LoadedDesign } from '../hdl/load';
import { labNamed, labs } from '../labs';
import type { Builtin, Lab } from '../labs/lab';
import { shippedFile } from '../system/paths';
import { runTask } from '../system/pool';
import { withScratch } from '../system/scratch';
import { LEAST_FIT, loadDesignTask } from './load-design.task';

export interface Subject {
  request: CheckRequest;
  lab: Lab;
  /** The lab's socket, at the clock period asked for. */
  socket: Socket;
  wirings: Wiring[];
  builtin?: Builtin;
  /** The user's sources, or a built-in design's VHDL twin. */
  hdl(): Promise<HdlDesign>;
}

export function builtinNamed(name: string): { lab: Lab; builtin: Builtin } {
  const all = labs.flatMap((lab) => lab.builtins.map((builtin) => ({ lab, builtin })));
  const found = all.find(({ builtin }) => builtin.name === name);
  if (found) return found;
  throw inputError(
    checkSays.noSuchBuiltin({ name, names: all.map(({ builtin }) => builtin.name).join(', ') }),
  );
}

const socketFor = (lab: Lab, { clockPs }: CheckRequest): Socket => ({
  ...lab.socket,
  periodPs: clockPs ?? lab.socket.periodPs,
});

export function builtinSubject(name: string, request: CheckRequest, signal: AbortSignal): Subject {
  const { lab, builtin } = builtinNamed(name);
  if (request.lab && request.lab !== lab.name) {
    throw inputError(checkSays.builtinOfOtherLab({ name, own: lab.name, lab: request.lab }));
  }
  const hdl = async (): Promise<HdlDesign> => {
    const paths = builtin.twin.map((file) => shippedFile(file));
    const { design } = await runTask(loadDesignTask, { paths, lab: lab.name }, { signal });
    const files = design.files.map((file) => ({
      ...file,
      text: builtin.configure?.(file.text, request) ?? file.text,
    }));
    return { ...design, files };
  };
  return { request, lab, socket: socketFor(lab, request), wirings: [builtin.wiring], builtin, hdl };
}

export function loadSources(
  paths: string[],
  { top, lab }: CheckRequest,
  signal: AbortSignal,
): Promise<LoadedDesign> {
  return runTask(loadDesignTask, { paths, top, lab }, { signal });
}

export function labOf({ ports }: HdlDesign, request: CheckRequest): Lab | undefined {
  if (request.lab) return labNamed(request.lab);
  const [best] = [...labs].sort((a, b) => b.fit(ports) - a.fit(ports));
  return best.fit(ports) >= LEAST_FIT ? best : undefined;
}

export async function sourceSubject(
  design: HdlDesign,
  request: CheckRequest,
  signal: AbortSignal,
): Promise<Subject> {
  const { top, ports, file, line } = design;
  try {
    const lab = labOf(design, request);
    if (!lab) {
      const names = (list: { name: string }[]): string => list.map(({ name }) => name).join(', ');
      throw designError(checkSays.noLabFits({ top, labs: names(labs), ports: names(ports) }));
    }
    const wirings = lab.wirings(ports, request.pins);
    return { request, lab, socket: socketFor(lab, request), wirings, hdl: () => Promise.resolve(design) };
  } catch (error) {
    if (!(error instanceof BancoError)) throw error;
    // Ports read from a source with a syntax error mean little, and the compiler says it better.
    if (design.language === 'vhdl') await withScratch((folder) => compileDesign(design, folder, signal));
    throw new BancoError({ ...error.problem, file, line: error.problem.line ?? line });
  }
}

export async function subjectOf(request: CheckRequest, signal: AbortSignal): Promise<Subject> {
  if ('builtin' in request.design) return builtinSubject(request.design.builtin, request, signal);
  return sourceSubject((await loadSources(request.design.paths, request, signal)).design, request, signal);
}
