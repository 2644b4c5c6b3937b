// Measures a module that Yosys has mapped to LUTs and flip-flops.
import type { Area } from '@shared/synthesis';
import { Nets, type Origin } from './nets';
import type { Net, YosysCell, YosysModule } from './yosys-json';

const isLut = ({ type }: YosysCell): boolean => type === '$lut';
const isFlipFlop = ({ type }: YosysCell): boolean => type.includes('DFF');

/** The longest way to a net through LUTs alone. */
interface Path {
  luts: number;
  from?: Net;
}

function longestPath(module: YosysModule, nets: Nets, origin: Origin): Area['longestPath'] {
  const paths = new Map<Net, Path>();
  const pathTo = (net: Net): Path => {
    const cell = nets.driverOf(net)?.cell;
    if (!cell || !isLut(cell)) return { luts: 0, from: net };
    const known = paths.get(net);
    if (known) return known;
    // A latch is a loop of LUTs, which a path goes round at most once.
    paths.set(net, { luts: 0, from: net });
    const { luts, from } = cell.connections.A.map(pathTo).reduce((a, b) => (b.luts > a.luts ? b : a));
    paths.set(net, { luts: luts + 1, from });
    return { luts: luts + 1, from };
  };

  const ports = Object.entries(module.ports);
  const portOf = (net: Net): string | undefined => {
    const [name] = ports.find(([, { bits }]) => bits.includes(net)) ?? [];
    return name && origin.portName(name);
  };
  const ends = [
    ...Object.values(module.cells).flatMap(({ connections: { Q, ...inputs } }) =>
      Q ? Object.values(inputs).map(([net]) => ({ net, to: nets.nameOf(Q[0]) })) : [],
    ),
    ...ports.flatMap(([name, { direction, bits }]) =>
      direction === 'input' ? [] : bits.map((net) => ({ net, to: origin.portName(name) })),
    ),
  ];
  let longest: Area['longestPath'] = { luts: 0 };
  for (const { net, to } of ends) {
    const { luts, from = net } = pathTo(net);
    if (luts > longest.luts) longest = { luts, from: nets.nameOf(from) ?? portOf(from), to };
  }
  return longest;
}

export function measureMapped(module: YosysModule, origin: Origin): Omit<Area, 'latches' | 'latchSignals'> {
  const nets = new Nets(module, origin);
  const cells = Object.values(module.cells);
  const flipFlops = cells.filter(isFlipFlop);
  const widths = new Map<string, number>();
  for (const { connections } of flipFlops) {
    const name = nets.nameOf(connections.Q[0]) ?? '?';
    widths.set(name, (widths.get(name) ?? 0) + 1);
  }
  return {
    // An FPGA folds a lone inverter into whatever reads it.
    luts: cells.filter((cell) => isLut(cell) && cell.connections.A.length > 1).length,
    flipFlops: flipFlops.length,
    registers: [...widths].map(([name, bits]) => ({ name, bits })),
    longestPath: longestPath(module, nets, origin),
  };
}
