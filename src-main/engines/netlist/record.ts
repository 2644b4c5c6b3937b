import type { Recording } from '@shared/recording';
import type { Observation, Probe, Script, Socket, Wiring } from '@shared/simulation';
import type { Witness } from '../model/machine';
import { Recorder } from '../model/recorder';
import type { Circuit, Signal } from './gates/circuit';
import { ZERO } from './gates/graph';
import { Batch } from './lanes/batch';
import { compileKernel } from './lanes/kernel';
import { bitOf, laneRange, WORDS } from './lanes/lanes';
import { pinValue } from './lanes/pin-log';
import { Rack } from './lanes/rack';
import { plugIn } from './plug';

/** The most that a number holds exactly, in whole bytes. A wider signal is recorded in slices. */
const WIDEST = 48;

function slicesOf(signal: Signal): Signal[] {
  if (signal.bits.length <= WIDEST) return [signal];
  return Array.from({ length: Math.ceil(signal.bits.length / WIDEST) }, (_, index) => {
    const bits = signal.bits.slice(index * WIDEST, (index + 1) * WIDEST);
    return { name: `${signal.name}(${index * WIDEST + bits.length - 1}:${index * WIDEST})`, bits };
  });
}

/** The main state machine comes first: the state register with the most states. */
function inOrder({ signals, flipFlops }: Circuit): Signal[] {
  const registers = new Set(flipFlops.map(({ q }) => q));
  const rank = ({ bits, states }: Signal): number =>
    states && bits.every((bit) => registers.has(bit)) ? Object.keys(states).length : 0;
  return [...signals].sort((a, b) => rank(b) - rank(a)).flatMap(slicesOf);
}

/** Plays one script in one lane, and looks at every pin and named signal at each half clock. */
export function recordScript(
  circuit: Circuit,
  socket: Socket,
  wiring: Wiring,
  script: Script,
  signal: AbortSignal,
): { observation: Observation; recording: Recording } {
  const plug = plugIn(circuit, socket, wiring);
  const inner = inOrder(circuit);
  const pinBits = plug.pins.map(({ bits, floats }) => [...bits, ...(floats ?? bits.map(() => ZERO))]);
  const probed = [...pinBits, ...inner.map(({ bits }) => bits)];
  const kernel = compileKernel(circuit, socket, plug, probed.flat());
  let next = kernel.probes >> 2;
  const starts = probed.map(({ length }) => (next += length * WORDS) - length * WORDS);

  const probes = inner.map(({ name, bits, states }, index): Probe => {
    const at = starts[pinBits.length + index];
    const read = (): number =>
      bits.reduce((sum, _, bit) => sum + bitOf(kernel.words, at + bit * WORDS, 0) * 2 ** bit, 0);
    return states
      ? { name, states: Object.values(states), read: () => states[read()] ?? String(read()) }
      : { name, width: bits.length, read };
  });
  const pins = new Int32Array(socket.pins.length);
  const recorder = new Recorder({ pins, probes: () => probes }, socket, wiring);
  const looking = (moment: keyof Witness, probe: () => void) => (clock: number) => {
    probe();
    socket.pins.forEach(
      ({ width }, pin) => (pins[pin] = pinValue(kernel.words, starts[pin], { width, vectors: 2 * width }, 0)),
    );
    recorder[moment](clock);
  };
  const { probeLow, probeHigh } = kernel.run;
  const witness = {
    beforeEdge: looking('beforeEdge', probeLow),
    afterEdge: looking('afterEdge', probeHigh),
    afterRead: looking('afterRead', probeHigh),
  };

  const rack = new Rack(kernel);
  rack.powerOn();
  const batch = new Batch(rack, [{ script, lanes: laneRange(0, 1) }]).play(signal, witness);
  const observation = batch.observation(batch.cohorts[0], 0);
  return { observation, recording: recorder.finish(observation.cycles) };
}
