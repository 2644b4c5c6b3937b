// Where the engines plug in.
import { checkOptionsSchema, type CheckOptions } from '@shared/check-options';
import type { EngineName } from '@shared/labs/names';
import { checkSays } from '@shared/messages/check';
import type { Text } from '@shared/messages/text';
import { BancoError } from '@shared/problem';
import type { Socket, Wiring } from '@shared/simulation';
import { GhdlPlayer, prepareGhdl, type GhdlRig } from '../engines/ghdl/player';
import { modelPlayer } from '../engines/model/player';
import type { Player } from '../engines/player';
import { builtinNamed, type Subject } from './subject';

/** A design made ready for one engine and one wiring. It is plain data, from which any worker makes a player. */
export type Rig =
  | { engine: 'model'; builtin: string; options: CheckOptions; socket: Socket; wiring: Wiring }
  | ({ engine: 'ghdl' } & GhdlRig);

/** An engine cannot run this design, through no fault of the design's. A check lists it as skipped. */
export class EngineSkipped extends BancoError {
  constructor(reason: Text) {
    super({ kind: 'input', text: reason });
  }
}

/** The most cases that go to a worker at once. */
export const casesAtOnce: Record<EngineName, number> = { model: 4096, ghdl: 128, netlist: 4096 };

export function enginesFor({ request, builtin }: Subject): Promise<EngineName[]> {
  if (request.engines.length > 0) return Promise.resolve([...new Set(request.engines)]);
  return Promise.resolve([builtin ? 'model' : 'ghdl']);
}

/** Whatever the engine writes goes under `folder`. */
export async function prepareRig(
  subject: Subject,
  engine: EngineName,
  wiring: Wiring,
  folder: string,
  signal: AbortSignal,
): Promise<Rig> {
  const { builtin, socket, request } = subject;
  if (engine === 'model') {
    if (!builtin) throw new EngineSkipped(checkSays.noModel());
    return { engine, builtin: builtin.name, options: checkOptionsSchema.parse(request), socket, wiring };
  }
  const design = await subject.hdl();
  if (design.language !== 'vhdl') throw new EngineSkipped(checkSays.notVhdl());
  return { engine: 'ghdl', ...(await prepareGhdl(design, socket, wiring, folder, signal)) };
}

export function playerFor(rig: Rig): Player {
  if (rig.engine === 'ghdl') return new GhdlPlayer(rig);
  const { builtin } = builtinNamed(rig.builtin);
  return modelPlayer(() => builtin.create(rig.options), rig.socket, rig.wiring);
}
