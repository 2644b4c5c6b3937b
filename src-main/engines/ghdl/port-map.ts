import type { Port, Socket, Wiring } from '@shared/simulation';
import type { HdlDesign } from '../../hdl/design';

const elementOf = (port: Port, name: string): Port => ({
  ...port,
  name,
  type: port.type === 'bit_vector' ? 'bit' : 'std_logic',
});

/** Declares what `portMap` needs for ports of type bit: `to_bit` has two parameters, which a port map does not allow. */
export function converters({ ports }: HdlDesign): string {
  if (!ports.some(({ type }) => type === 'bit' || type === 'bit_vector')) return '';
  return `function as_bit (level : std_ulogic) return bit is begin return to_bit(level); end function;
function as_bits (levels : std_logic_vector) return bit_vector is begin return to_bitvector(levels); end function;`;
}

/** Connects a port to a `std_logic` or `std_logic_vector` signal, converting where the port has another type. */
function associate(port: Port, signal: string, width: number, numeric: string): string {
  const { name, type, direction } = port;
  const input = direction === 'in';
  const conversions: Record<string, [toPort: string, fromPort: string] | undefined> = {
    bit: ['as_bit', 'to_stdulogic'],
    bit_vector: ['as_bits', 'to_stdlogicvector'],
    std_ulogic_vector: ['std_ulogic_vector', 'std_logic_vector'],
    unsigned: [`${numeric}.unsigned`, 'std_logic_vector'],
    signed: [`${numeric}.signed`, 'std_logic_vector'],
  };
  if (width === 1 && /vector$|signed$/.test(type)) {
    return associate(elementOf(port, `${name}(${port.range?.[0] ?? 0})`), signal, 1, numeric);
  }
  const conversion = Object.hasOwn(conversions, type) ? conversions[type] : undefined;
  if (!conversion) return `${name} => ${signal}`;
  return input ? `${name} => ${conversion[0]}(${signal})` : `${conversion[1]}(${name}) => ${signal}`;
}

function tieOff({ name, type }: Port, level: number): string {
  if (/vector$|signed$/.test(type)) return `${name} => (others => '${level}')`;
  return `${name} => ${type === 'boolean' ? level === 1 : /integer|natural/.test(type) ? level : `'${level}'`}`;
}

/** The associations that plug a design into the signals `clock` and `pins`, which are in the socket's order. */
export function portMap(
  design: HdlDesign,
  socket: Socket,
  wiring: Wiring,
  signals: { clock: string; pins: string[] },
): string[] {
  const source = design.files.find(({ path }) => path === design.file)?.text ?? '';
  const numeric =
    /numeric_std\b/i.test(source) || !/std_logic_arith/i.test(source) ? 'numeric_std' : 'std_logic_arith';
  const names = [wiring.clock, ...wiring.pins].map((name) => name.toLowerCase());
  return design.ports.flatMap((port) => {
    const index = names.indexOf(port.name.toLowerCase());
    const elements = wiring.pins.flatMap((name, pin) =>
      wiring.elements?.[name]?.port === port.name
        ? [associate(elementOf(port, name), signals.pins[pin], 1, numeric)]
        : [],
    );
    if (elements.length > 0) return elements;
    if (wiring.high?.includes(port.name)) return [tieOff(port, 1)];
    if (index < 0) return port.direction === 'in' && !port.hasDefault ? [tieOff(port, 0)] : [];
    const [signal, width] =
      index === 0 ? [signals.clock, 1] : [signals.pins[index - 1], socket.pins[index - 1].width];
    return [associate(port, signal, width, `ieee.${numeric}`)];
  });
}
