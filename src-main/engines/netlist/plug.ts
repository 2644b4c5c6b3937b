import { netlistSays } from '@shared/messages/netlist';
import { designError } from '@shared/problem';
import type { Socket, Wiring } from '@shared/simulation';
import type { Circuit, Signal } from './gates/circuit';
import type { Bit } from './gates/graph';
import { Unsupported } from './synthesis/unsupported';

/** A circuit's ports, in the order of a socket's pins. */
export interface Plug {
  clock: Bit;
  pins: Signal[];
  /** Other inputs that are held at 1. */
  high: Bit[];
}

/** GHDL changes the case of some names, while Verilog tells `clk` from `CLK`. */
const named = (ports: Signal[], name: string): Signal | undefined =>
  ports.find((each) => each.name === name) ??
  ports.find((each) => each.name.toLowerCase() === name.toLowerCase());

const bitOf = (port: Signal | undefined, place: number): Signal | undefined =>
  port && { ...port, bits: port.bits.slice(place, place + 1), floats: port.floats?.slice(place, place + 1) };

/** Throws a design error for a port whose width, as synthesis has worked it out, is not its pin's. */
export function plugIn({ inputs, outputs }: Circuit, socket: Socket, wiring: Wiring): Plug {
  const find = (ports: Signal[], name: string, width: number): Signal => {
    const element = wiring.elements?.[name];
    const port = element ? bitOf(named(ports, element.port), element.place) : named(ports, name);
    if (!port) throw new Unsupported(netlistSays.portLost({ name }));
    if (port.bits.length === width) return port;
    throw designError(netlistSays.portWidth({ name, width: port.bits.length, wanted: width }));
  };
  return {
    clock: find(inputs, wiring.clock, 1).bits[0],
    pins: socket.pins.map(({ direction, width }, pin) =>
      find(direction === 'in' ? inputs : outputs, wiring.pins[pin], width),
    ),
    high: (wiring.high ?? []).flatMap((name) => named(inputs, name)?.bits ?? []),
  };
}
