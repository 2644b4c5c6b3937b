// Where the engines plug in.
import { checkOptionsSchema, type CheckOptions } from '@shared/check-options';
import { engineNames, type EngineName } from '@shared/labs/names';
import { checkSays } from '@shared/messages/check';
import type { Socket, Wiring } from '@shared/simulation';
import { GhdlPlayer, prepareGhdl, type GhdlRig } from '../engines/ghdl/player';
import { modelPlayer } from '../engines/model/player';
import { netlistPlayer, type NetlistRig } from '../engines/netlist/player';
import type { Player } from '../engines/player';
import { findTool } from '../system/tools';
import { EngineSkipped } from './engine-skipped';
import { prepareNetlist } from './netlist/prepare';
import { builtinNamed, type Subject } from './subject';

/** A design made ready for one engine and one wiring. It is plain data, from which any worker makes a player. */
export type Rig =
  | { engine: 'model'; builtin: string; options: CheckOptions; socket: Socket; wiring: Wiring }
  | ({ engine: 'ghdl' } & GhdlRig)
  | ({ engine: 'netlist' } & NetlistRig);

/** The most cases that go to a worker at once. */
export const casesAtOnce: Record<EngineName, number> = { model: 4096, ghdl: 128, netlist: 4096 };

/** In the order in which they run: the source is judged before its netlist. */
export async function enginesFor({ request, builtin, hdl }: Subject): Promise<EngineName[]> {
  if (request.engines.length > 0) return engineNames.filter((name) => request.engines.includes(name));
  // The deep suite goes through a built-in design's twin, which only GHDL can synthesize.
  if (builtin) return request.suite === 'deep' && findTool('ghdl') ? ['model', 'netlist'] : ['model'];
  return (await hdl()).language === 'vhdl' ? ['ghdl', 'netlist'] : ['netlist'];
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
  if (engine === 'netlist') return { engine, ...(await prepareNetlist(subject, wiring, signal)) };
  const design = await subject.hdl();
  if (design.language !== 'vhdl') throw new EngineSkipped(checkSays.notVhdl());
  return { engine: 'ghdl', ...(await prepareGhdl(design, socket, wiring, folder, signal)) };
}

export function playerFor(rig: Rig): Player {
  if (rig.engine === 'ghdl') return new GhdlPlayer(rig);
  if (rig.engine === 'netlist') return netlistPlayer(rig);
  const { builtin } = builtinNamed(rig.builtin);
  return modelPlayer(() => builtin.create(rig.options), rig.socket, rig.wiring);
}
