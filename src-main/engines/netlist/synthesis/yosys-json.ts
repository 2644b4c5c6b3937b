// The part of Yosys's JSON netlist that Banco reads.

/** The number of a net, or a constant. */
export type Net = number | '0' | '1' | 'x' | 'z';

export interface YosysCell {
  type: string;
  /** Numbers are strings of binary digits. */
  parameters: Record<string, string>;
  attributes: Record<string, string>;
  connections: Record<string, Net[]>;
}

export interface YosysWire {
  hide_name: number;
  bits: Net[];
  attributes: Record<string, string>;
}

export interface YosysModule {
  attributes: Record<string, string>;
  ports: Record<string, { direction: 'input' | 'output' | 'inout'; bits: Net[] }>;
  cells: Record<string, YosysCell>;
  netnames: Record<string, YosysWire>;
}

export const parameter = (cell: YosysCell, name: string): number => parseInt(cell.parameters[name] ?? '0', 2);

/** One bit of a constant, counted from the least significant. */
export const digit = (constant: string | undefined, index: number): string | undefined =>
  constant?.[constant.length - 1 - index];

export const outputOf = ({ connections }: YosysCell): Net[] => connections.Y ?? connections.Q ?? [];

/** A Verilog attribute that carries the names of a signal's values, by code, through Yosys. */
export function statesAttribute(names: Iterable<[number | string, string]>): string {
  const pairs = [...names].map(([code, name]) => `${code}=${name.replace(/[^!-~]|["\\]/g, '?')}`);
  return `states = "${pairs.join(' ')}"`;
}

export function statesOf({ attributes }: YosysWire): Record<number, string> | undefined {
  const pairs = attributes.states
    ?.split(' ')
    .map((pair) => [parseInt(pair), pair.slice(pair.indexOf('=') + 1)]);
  return pairs && (Object.fromEntries(pairs) as Record<number, string>);
}
