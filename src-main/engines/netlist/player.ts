// The `netlist` engine: a synthesized design, 128 scripts at a time.
import type { Socket, Wiring } from '@shared/simulation';
import type { Player } from '../player';
import type { Circuit } from './gates/circuit';
import { compileKernel } from './lanes/kernel';
import { Rack } from './lanes/rack';
import { playScripts } from './play';
import { plugIn } from './plug';
import { recordScript } from './record';

/** Plain data. */
export interface NetlistRig {
  /** Equal only for equal circuits. */
  key: string;
  circuit: Circuit;
  socket: Socket;
  wiring: Wiring;
}

let latest: { name: string; rack: Rack } | undefined;

/** A worker keeps its last rack, whose code has been optimized by then. No user of it yields in the middle of a batch. */
export function rackFor({ key, circuit, socket, wiring }: NetlistRig): Rack {
  const name = JSON.stringify([key, socket, wiring]);
  if (latest?.name !== name)
    latest = { name, rack: new Rack(compileKernel(circuit, socket, plugIn(circuit, socket, wiring))) };
  return latest.rack;
}

export function netlistPlayer(rig: NetlistRig): Player {
  return {
    async *play(scripts, signal) {
      yield* playScripts(rackFor(rig), scripts, signal);
    },
    record: async (script, signal) => recordScript(rig.circuit, rig.socket, rig.wiring, script, signal),
  };
}
