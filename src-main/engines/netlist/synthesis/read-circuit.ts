import { netlistSays } from '@shared/messages/netlist';
import type { Circuit, FlipFlop, Loop, Signal } from '../gates/circuit';
import { not, ONE, support, ZERO, type Bit, type Graph } from '../gates/graph';
import { GateReader } from './gate-reader';
import { Nets, type Origin } from './nets';
import { Unsupported } from './unsupported';
import { statesOf, type Net, type YosysModule } from './yosys-json';

/**
 * GHDL makes no flip-flop of `word(i) <= bit` in some processes with a reset, but a loop that opens at the instant of
 * the edge. This is the flip-flop that it stands for.
 */
function clockedLoop(graph: Graph, { q, next, start, name }: Loop, edge: Bit, clock: Bit): FlipFlop {
  const given = (bit: Bit, variable: Bit, value: Bit): Bit =>
    graph.copier(graph.gates, (each) => (each === variable ? value : each))(bit);
  const between = given(next, edge, ZERO);
  const forced = given(between, q, ZERO);
  const holds = graph.and(given(between, q, ONE), not(forced));
  return { q, start, clock, d: given(next, edge, ONE), force: not(holds), forced, loopName: name };
}

function sortStorage({ graph, edges, ...read }: GateReader): Pick<Circuit, 'flipFlops' | 'loops'> {
  const flipFlops = [...read.flipFlops];
  const loops: Loop[] = [];
  for (const loop of read.loops) {
    const sources = edges.size > 0 ? support(graph.gates, [loop.next]) : [];
    const edge = [...edges].find(([variable]) => sources.includes(variable));
    if (edge) flipFlops.push(clockedLoop(graph, loop, ...edge));
    else loops.push(loop);
  }
  return { flipFlops, loops };
}

function innerSignals(module: YosysModule, origin: Origin, { known }: GateReader): Signal[] {
  const built = (net: Net): Bit | undefined =>
    typeof net === 'string' ? Number(net === '1') : known.value.get(net);
  return Object.entries(module.netnames).flatMap(([path, wire]) => {
    const name = origin.nameOf(path, wire);
    const bits = wire.bits.flatMap((net) => built(net) ?? []);
    const whole = name && !Object.hasOwn(module.ports, path) && bits.length === wire.bits.length;
    return whole ? [{ name, bits, states: statesOf(wire) }] : [];
  });
}

/** The gates of a module that Yosys has elaborated and flattened. */
export function readCircuit(module: YosysModule, origin: Origin): Circuit {
  const nets = new Nets(module, origin);
  const reader = new GateReader(nets);
  const { gates } = reader.graph;
  const ports = Object.entries(module.ports).map(([path, port]) => ({
    ...port,
    name: origin.portName(path),
  }));
  const inputs = ports
    .filter(({ direction }) => direction === 'input')
    .map(({ name, bits }) => ({ name, bits: bits.map((net) => reader.input(net)) }));
  const undriven = (net: Net): boolean =>
    typeof net === 'number' && !nets.driverOf(net) && !reader.known.value.has(net);
  const outputs = ports
    .filter(({ direction }) => direction !== 'input')
    .map(({ name, bits }) => ({
      name,
      bits: bits.map((net) => reader.read(net)),
      floats: bits.map((net) => (undriven(net) ? ONE : reader.read(net, 'float'))),
    }));
  reader.finish();

  const { flipFlops, loops } = sortStorage(reader);
  const used = [
    ...outputs.flatMap(({ bits, floats }) => [...bits, ...floats]),
    ...flipFlops.flatMap(({ clock, d, force, forced }) => [clock, d, force, forced]),
  ];
  if (support(gates, used).some((variable) => reader.edges.has(variable))) {
    throw new Unsupported(netlistSays.edgeAsData());
  }
  return { gates, inputs, outputs, flipFlops, loops, signals: innerSignals(module, origin, reader) };
}
