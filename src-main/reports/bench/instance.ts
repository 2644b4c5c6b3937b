import type { Port, Socket, Wiring } from '@shared/simulation';
import { converters, portMap } from '../../engines/ghdl/port-map';
import type { HdlDesign } from '../../hdl/design';
import { signalOf, type BenchParts } from './frame';
import { ascii } from './vhdl-text';

const reserved = new Set(
  `abs access after alias all and architecture array assert attribute begin block body buffer bus case component
  configuration constant disconnect downto else elsif end entity exit file for function generate generic group guarded
  if impure in inertial inout is label library linkage literal loop map mod nand new next nor not null of on open or
  others out package port postponed procedure process pure range record register reject rem report return rol ror
  select severity signal shared sla sll sra srl subtype then to transport type unaffected units until use variable wait
  when while with xnor xor`.split(/\s+/),
);

/** A Verilog name can be anything, and in VHDL it is then an extended identifier. */
function identifier(name: string): string {
  const plain = /^[a-z](_?[a-z\d])*$/i.test(name) && !reserved.has(name.toLowerCase());
  return plain ? name : `\\${ascii(name).replaceAll('\\', '\\\\')}\\`;
}

function asVhdl({ name, direction, width = 1 }: Port): Port {
  return { name: identifier(name), direction, width, type: width === 1 ? 'std_logic' : 'std_logic_vector' };
}

function componentOf({ top, ports }: HdlDesign): string {
  const lines = ports.map(({ name, direction, type, width = 1 }) => {
    return `    ${name} : ${direction} ${type}${width > 1 ? `(${width - 1} downto 0)` : ''}`;
  });
  return `component ${top}\n  port (\n${lines.join(';\n')}\n  );\nend component;`;
}

function instance(unit: string, design: HdlDesign, socket: Socket, wiring: Wiring): string {
  const signals = { clock: signalOf('clock'), pins: socket.pins.map(({ role }) => signalOf(role)) };
  return `dut : ${unit} port map (\n  ${portMap(design, socket, wiring, signals).join(',\n  ')}\n);`;
}

/** A Verilog module comes in as a component, which a mixed-language simulator binds by name. */
export function instanceOf(
  design: HdlDesign,
  socket: Socket,
  wiring: Wiring,
): Pick<BenchParts, 'component' | 'instance'> {
  if (design.language === 'vhdl')
    return {
      component: converters(design),
      instance: instance(`entity work.${design.top}`, design, socket, wiring),
    };
  const module = { ...design, top: identifier(design.top), ports: design.ports.map(asVhdl) };
  const pins = wiring.pins.map((name) => (wiring.elements?.[name] ? name : identifier(name)));
  const renamed = { ...wiring, clock: identifier(wiring.clock), pins, high: wiring.high?.map(identifier) };
  return { component: componentOf(module), instance: instance(module.top, module, socket, renamed) };
}
