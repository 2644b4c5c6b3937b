// Reads the Verilog that GHDL writes, one statement for each gate of its netlist.

/** A place in the copies that GHDL saw. */
export interface CopyPlace {
  /** The index of the file in the design. */
  copy: number;
  line: number;
}

export interface GhdlSignal extends CopyPlace {
  name: string;
  /** The net or constant that it is assigned. */
  value: string;
}

const PLACE = String.raw`/\* source(\d+)\.vhd:(\d+):\d+ +\*/`;
const SIGNAL = new RegExp(
  String.raw`${PLACE}\s+(?:assign|always @\*)\s+(\w+) = ([^;]+); // \(i?signal\)`,
  'g',
);

/** Nets that GHDL made up are numbered. A variable is `n12_` and its own name. */
export const isMadeUp = (net: string): boolean => /^n\d+(?:_(?:o|q|data|oport))?$/.test(net);

export const modulesOf = (verilog: string): string[] => verilog.split(/^(?=module )/m);

/** The signals and variables of the source, each at its declaration. */
export function signalsOf(module: string): GhdlSignal[] {
  return [...module.matchAll(SIGNAL)].map(([, copy, line, name, value]) => ({
    copy: Number(copy),
    line: Number(line),
    name,
    value,
  }));
}

/** What each net is assigned, for those that one expression gives. */
export function definitionsOf(module: string): Map<string, string> {
  const assignments = module.matchAll(/^ *(?:assign|localparam(?: \[\d+:0\])?) (\w+) = ([^;]+);/gm);
  return new Map([...assignments].map(([, net, value]) => [net, value]));
}

/** For each line, counted from 0, the last place in the source that GHDL has named. */
export function placesOf(verilog: string): (CopyPlace | undefined)[] {
  const pattern = new RegExp(PLACE);
  let place: CopyPlace | undefined;
  return verilog.split('\n').map((words) => {
    const [, copy, line] = pattern.exec(words) ?? [];
    if (copy) place = { copy: Number(copy), line: Number(line) };
    return place;
  });
}
