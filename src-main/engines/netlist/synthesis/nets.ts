import { netlistSays } from '@shared/messages/netlist';
import type { Place } from '../gates/circuit';
import { Unsupported } from './unsupported';
import { digit, outputOf, type Net, type YosysCell, type YosysModule, type YosysWire } from './yosys-json';

/** How the Verilog that Yosys read relates to what the user wrote. */
export interface Origin {
  /** The user's place for a file and line of that Verilog. */
  locate(file: string, line: number): Place;
  /** The user's name for a wire, if it has one. */
  nameOf(name: string, wire: YosysWire): string | undefined;
  portName(name: string): string;
}

export interface Driver {
  cell: YosysCell;
  /** Which bit of the cell's output. */
  index: number;
}

/** The nets of a flat module: what drives each, what it is called and what it starts at. */
export class Nets {
  private readonly drivers = new Map<Net, Driver>();
  private readonly contested = new Set<Net>();
  private readonly names = new Map<Net, { name: string; own: number }>();
  private readonly startsHigh = { init: new Set<Net>(), start: new Set<Net>() };

  constructor(
    module: YosysModule,
    private readonly origin: Origin,
  ) {
    const ports = Object.values(module.ports);
    const inputs = new Set(ports.flatMap((port) => (port.direction === 'input' ? port.bits : [])));
    for (const cell of Object.values(module.cells)) {
      for (const [index, net] of outputOf(cell).entries()) {
        if (this.drivers.has(net) || inputs.has(net)) this.contested.add(net);
        this.drivers.set(net, { cell, index });
      }
    }
    for (const [name, wire] of Object.entries(module.netnames)) this.learn(name, wire);
  }

  driverOf(net: Net): Driver | undefined {
    if (this.contested.has(net)) {
      throw new Unsupported(netlistSays.severalDrivers({ name: this.nameOf(net) ?? '?' }));
    }
    return this.drivers.get(net);
  }

  nameOf(net: Net): string | undefined {
    return this.names.get(net)?.name;
  }

  placeOf(net: Net): Place {
    // Flattening lists the instances around a cell before the cell's own place.
    const source = this.drivers.get(net)?.cell.attributes.src?.split('|').at(-1);
    const [, file, line] = /^(.*):(\d+)\.\d+/.exec(source ?? '') ?? [];
    return file ? this.origin.locate(file, Number(line)) : {};
  }

  /** As in an FPGA, what has no initial value starts at 0. A VHDL signal's own value counts only for a latch. */
  startOf(net: Net, kind: 'flipFlop' | 'loop'): 0 | 1 {
    const { init, start } = this.startsHigh;
    return init.has(net) || (kind === 'loop' && start.has(net)) ? 1 : 0;
  }

  /** Whether a `z` can reach this net through multiplexers and registers. */
  mayFloat(net: Net): boolean {
    const reached = new Set([net]);
    for (const each of reached) {
      const driver = this.drivers.get(each);
      if (each === 'z') return true;
      if (driver) for (const source of passedOn(driver)) reached.add(source);
    }
    return false;
  }

  private learn(name: string, wire: YosysWire): void {
    const userName = this.origin.nameOf(name, wire);
    const own = parseInt(wire.attributes.own ?? '0', 2);
    for (const [index, net] of wire.bits.entries()) {
      // A net has many names. The best is that of the signal that was assigned, which has the highest `own`.
      if (userName && own > (this.names.get(net)?.own ?? -1)) this.names.set(net, { name: userName, own });
      for (const kind of ['init', 'start'] as const) {
        if (digit(wire.attributes[kind], index) === '1') this.startsHigh[kind].add(net);
      }
    }
  }
}

/** The nets whose value a cell may hand on unchanged. */
function passedOn({ cell, index }: Driver): Net[] {
  const { A = [], B = [], D, AD = [], Y = [] } = cell.connections;
  if (D) {
    const reset: Net[] = digit(cell.parameters.ARST_VALUE, index) === 'z' ? ['z'] : [];
    return [D[index], ...AD.slice(index, index + 1), ...reset];
  }
  if (!['$mux', '$pmux', '$pos'].includes(cell.type)) return [];
  return [...A.slice(index, index + 1), ...B.filter((_, position) => position % Y.length === index)];
}
