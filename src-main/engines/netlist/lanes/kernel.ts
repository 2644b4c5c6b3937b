import { RAM_SIZE, type Socket } from '@shared/simulation';
import type { Code } from '@shared/wasm/encoding';
import { flow, i32, local, v128 } from '@shared/wasm/instructions';
import { instantiate, makeMemory, type ValueType, type WasmFunction } from '@shared/wasm/module';
import type { Circuit, Word } from '../gates/circuit';
import { ONE, support, ZERO } from '../gates/graph';
import type { Plug } from '../plug';
import { gateCode, vectorAt, type Assignment } from './gate-code';
import { guardedCode } from './guarded-code';
import { LANES, VECTOR_BYTES } from './lanes';
import { Layout } from './layout';
import { Passes, type Level } from './passes';
import { ramFunctions, type RamExports, type RamPlaces } from './ram-code';

/** Those that return a number tell whether some lanes never settled; `layout.unsettled` then has them. */
interface ClockExports {
  /** Follows the initial values. */
  start(): void;
  /** The clock falls, with the inputs that have just been driven. */
  low(): number;
  /** Follows a change of inputs while the clock is low. */
  settleLow(): number;
  /** The outputs are sampled and the clock rises. */
  high(): number;
  /** Follows a change of inputs while the clock is high. */
  settleHigh(): number;
  /** Stores the probed bits, as they are at this level of the clock. */
  probeLow(): void;
  probeHigh(): void;
}

/** A circuit in its socket, compiled to WebAssembly. */
export interface Kernel {
  run: ClockExports & RamExports;
  words: Int32Array;
  socket: Socket;
  layout: Layout;
  /** Byte addresses, like the layout's. */
  active: number;
  probes: number;
  startingHigh: number[];
  ram?: RamPlaces & { cells: number };
  /** Whether read data can change anything before the next edge, as it does through a latch. */
  followsData: boolean;
}

const vectorLocals = (count: number): ValueType[] => new Array<ValueType>(count).fill('v128');

function clockFunctions(
  passes: Passes,
  layout: Layout,
  mostPasses: number,
  probe: (level: Level) => Assignment[],
): WasmFunction[] {
  const { graph, addressOf } = passes;
  const straight = (name: string, assignments: Assignment[], result?: Code): WasmFunction => {
    const { code, locals } = guardedCode(graph.gates, addressOf, assignments, () => layout.reserve(1));
    return {
      name,
      result: result === undefined ? undefined : 'i32',
      locals: vectorLocals(locals),
      body: [code, result ?? []],
    };
  };
  const settle = (name: string, level: Level): WasmFunction => {
    const count = 0;
    const guard = gateCode(
      graph.gates,
      addressOf,
      [{ at: layout.unsettled, bit: passes.restless(level) }],
      1,
    );
    const pass = gateCode(graph.gates, addressOf, passes.settle(level), 1);
    const leaveIfSettled = flow.when(
      i32.eqz(v128.anyTrue(vectorAt(layout.unsettled))),
      flow.return(i32.const(0)),
    );
    const again = i32.ltU(local.tee(count, i32.add(local.get(count), i32.const(1))), i32.const(mostPasses));
    return {
      name,
      result: 'i32',
      locals: ['i32', ...vectorLocals(Math.max(guard.locals, pass.locals))],
      body: [
        flow.loop(guard.code, leaveIfSettled, pass.code, leaveIfSettled, flow.branchIf(0, again)),
        i32.const(1),
      ],
    };
  };
  const [settleLow, settleHigh] = [0, 1];
  return [
    settle('settleLow', ZERO),
    settle('settleHigh', ONE),
    straight('start', passes.start()),
    straight('low', passes.edge(ZERO), flow.call(settleLow)),
    straight('high', [...passes.sample(), ...passes.edge(ONE)], flow.call(settleHigh)),
    straight('probeLow', probe(ZERO)),
    straight('probeHigh', probe(ONE)),
  ];
}

function placeRam(layout: Layout, { ram }: Socket, active: number): Kernel['ram'] {
  if (!ram) return undefined;
  const [address, enable, write, dataOut, dataIn] = [
    ram.address,
    ram.enable,
    ram.write,
    ram.dataOut,
    ram.dataIn,
  ].map((pin) => layout.pins[pin].at);
  const [waiting, group, writers, written] = [1, 1, 1, 8].map((count) => layout.reserve(count));
  const cells = layout.reserve((RAM_SIZE * LANES) / VECTOR_BYTES);
  return { address, enable, write, dataOut, dataIn, active, waiting, group, writers, written, cells };
}

export function compileKernel(circuit: Circuit, socket: Socket, plug: Plug, probed: Word = []): Kernel {
  const layout = new Layout(circuit, socket, plug);
  const [active, probes] = [layout.reserve(1), layout.reserve(probed.length)];
  const ram = placeRam(layout, socket, active);
  const passes = new Passes(circuit, plug, layout);
  const stored = [...circuit.flipFlops, ...circuit.loops];
  // A change that settles crosses each stored bit a few times at most.
  const mostPasses = 4 * stored.length + 16;
  const functions = [
    ...clockFunctions(passes, layout, mostPasses, (level) => passes.copy(probed, level, probes)),
    ...(ram && socket.ram ? ramFunctions(ram, socket.pins[socket.ram.address].width) : []),
  ];
  const memory = makeMemory(layout.bytes);
  const betweenEdges = [
    ...circuit.flipFlops.flatMap(({ clock, force, forced }) => [clock, force, forced]),
    ...circuit.loops.map(({ next }) => next),
  ];
  const readData = socket.ram ? plug.pins[socket.ram.dataIn].bits : [];
  return {
    run: instantiate(functions, memory),
    words: new Int32Array(memory.buffer),
    socket,
    layout,
    active,
    probes,
    startingHigh: stored.flatMap(({ q, start }) => (start === 1 ? (layout.addressOf(q) ?? []) : [])),
    ram,
    followsData: support(circuit.gates, betweenEdges).some((variable) => readData.includes(variable)),
  };
}
