// The RAM and the start/done pins that the course keeps from year to year, whatever the arithmetic.
import { pinSays } from '@shared/messages/pins';
import { ramSays } from '@shared/messages/ram-design';
import { designError, inputError } from '@shared/problem';
import type { Pin, Port, Socket, Wiring } from '@shared/simulation';

export const [I_RST, I_START, I_DATA, O_ADDRESS, O_DONE, O_EN, O_WE, O_DATA] = [0, 1, 2, 3, 4, 5, 6, 7];

/** Each role is named after its port. */
export const socket: Socket = {
  pins: [
    { role: 'i_rst', direction: 'in', width: 1 },
    { role: 'i_start', direction: 'in', width: 1 },
    { role: 'i_data', direction: 'in', width: 8 },
    { role: 'o_address', direction: 'out', width: 16 },
    { role: 'o_done', direction: 'out', width: 1, watched: true },
    { role: 'o_en', direction: 'out', width: 1 },
    { role: 'o_we', direction: 'out', width: 1 },
    { role: 'o_data', direction: 'out', width: 8 },
  ],
  ram: { address: O_ADDRESS, enable: O_EN, write: O_WE, dataOut: O_DATA, dataIn: I_DATA },
  periodPs: 100_000,
};

export const courseWiring: Wiring = { clock: 'i_clk', pins: socket.pins.map(({ role }) => role) };

const allPins: Pin[] = [{ role: 'i_clk', direction: 'in', width: 1 }, ...socket.pins];
const portNamed = (ports: Port[], name: string): Port | undefined =>
  ports.find((port) => port.name.toLowerCase() === name.toLowerCase());

export function fit(ports: Port[]): number {
  const named = allPins.filter(({ role }) => portNamed(ports, role)).length;
  // A design whose ports are all renamed is still told by its buses.
  const widths = (list: { direction: string; width?: number }[]): string =>
    list
      .map(({ direction, width }) => `${direction}${width}`)
      .sort()
      .join();
  const share = named / Math.max(allPins.length, ports.length);
  return Math.max(share, widths(ports) === widths(allPins) ? 0.5 : 0);
}

export function wirings(ports: Port[], pins: Record<string, string>): Wiring[] {
  const given = new Map(
    Object.entries(pins).map(([role, name]) => [role === 'clock' ? 'i_clk' : role.toLowerCase(), name]),
  );
  const names = ports.map(({ name }) => name).join(', ');
  for (const [role, name] of given) {
    if (!allPins.some((pin) => pin.role === role)) {
      throw inputError(pinSays.unknownRole({ role, roles: allPins.map((pin) => pin.role).join(', ') }));
    }
    if (!portNamed(ports, name)) throw inputError(pinSays.unknownPort({ role, name, ports: names }));
  }
  const [clock, ...rest] = allPins.map(({ role, direction, width }) => {
    const port = portNamed(ports, given.get(role) ?? role);
    if (!port)
      throw designError(ramSays.misfit({ reason: ramSays.missingPort({ name: role, ports: names }) }));
    if ((port.direction === direction || port.direction === 'inout') && (port.width ?? width) === width)
      return port.name;
    const reason = (direction === 'in' ? ramSays.inputPort : ramSays.outputPort)({ name: port.name, width });
    throw designError(ramSays.misfit({ reason }), { line: port.line });
  });
  return [{ clock, pins: rest }];
}
