import type { Model, Socket, Wiring } from '@shared/simulation';
import type { Player } from '../player';
import { Machine, Ram } from './machine';
import { Recorder } from './recorder';

/** The `model` engine: a built-in design in TypeScript, clock by clock. */
export function modelPlayer(create: () => Model, socket: Socket, wiring: Wiring): Player {
  return {
    async *play(scripts, signal) {
      const ram = socket.ram && new Ram();
      let machine: Machine | undefined;
      for (const script of scripts) {
        signal.throwIfAborted();
        if (!machine || !script.continues) machine = new Machine(create(), socket, ram);
        yield machine.play(script);
      }
    },

    record(script) {
      const model = create();
      const recorder = new Recorder(model, socket, wiring);
      const observation = new Machine(model, socket).play(script, recorder);
      return Promise.resolve({ observation, recording: recorder.finish(observation.cycles) });
    },
  };
}
