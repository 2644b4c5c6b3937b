// Mends what GHDL 2.0 gets wrong when it writes Verilog. Each pattern matches only the faulty form.
import { netlistSays } from '@shared/messages/netlist';
import { EDGE_CELL } from './gate-reader';
import { definitionsOf, isMadeUp, modulesOf, signalsOf, type GhdlSignal } from './ghdl-output';
import { asVerilog, defaultArms, mendCases } from './mend-cases';
import { Unsupported } from './unsupported';
import { statesAttribute } from './yosys-json';

const signed = (operand: string): string => `$signed(${operand})`;

/** VHDL's `mod` takes the sign of the divisor. */
function modulo(a: string, b: string): string {
  const rest = `${signed(a)} % ${signed(b)}`;
  return `${rest} != 0 && (${signed(a)} < 0) != (${signed(b)} < 0) ? ${rest} + ${signed(b)} : ${rest}`;
}

function mendOperators(module: string): string {
  return module
    .replace(/(= \$signed\(\S+\)) >> /g, '$1 >>> ')
    .replace(
      /= ([\w']+) ([/%]) ([\w']+); \/\/ s(?:div|rem)/g,
      (_, a: string, sign: string, b: string) => `= ${signed(a)} ${sign} ${signed(b)};`,
    )
    .replace(/= ([\w']+) % ([\w']+); \/\/ smod/g, (_, a: string, b: string) => `= ${modulo(a, b)};`)
    .replace(/(\w+) <= std_logic_vector\(abs (\S+)\);/g, 'assign $1 = $2 < 0 ? -$2 : $2;')
    .replace(/"([01XZ]+)"/g, (_, digits: string) => `${digits.length}'b${digits}`);
}

/** An edge that logic reads is written as a constant 0. */
function mendEdges(module: string, netlist: string): string {
  return module.replace(/assign (\w+) = 1'b0; \/\/ (pos|neg)edge/g, (_, net: string, edge: string) => {
    const clock = new RegExp(String.raw`\b${net} <= '1' when \w+_edge \((\w+)\)`).exec(netlist)?.[1];
    if (!clock) throw new Unsupported(netlistSays.edgeAsData());
    return `${EDGE_CELL} ${net}_edge (.C(${edge === 'neg' ? '~' : ''}${asVerilog(clock, module)}), .Y(${net}));`;
  });
}

/** A flip-flop with an asynchronous reset is written without its initial value. */
function mendStarts(module: string, netlist: string): string {
  const declarations = netlist.matchAll(/^ *signal (n\d+_q) : [^;]* := ([^;]+);/gm);
  const starts = new Map([...declarations].map(([, net, value]) => [net, value]));
  return module.replace(/always @\([^)]* or [^)]*\)\s+if \(\S+\)\s+(n\d+_q) <=/g, (process, net: string) => {
    const start = starts.get(net);
    return start === undefined ? process : `initial ${net} = ${asVerilog(start, module)}; ${process}`;
  });
}

/** Whether a net only joins or slices others, some of which have a name of their own in the source. */
function gathersSignals(net: string, definitions: Map<string, string>): boolean {
  const [, wiring = ''] = /^(\{.*\}|\w+\[[\d:]+\])$/.exec(definitions.get(net) ?? '') ?? [];
  const parts = wiring.match(/(?<!['\w])[a-z]\w*/gi) ?? [];
  return parts.some((part) => !isMadeUp(part) || gathersSignals(part, definitions));
}

/**
 * Makes plain wires of the source's signals, with attributes for what Yosys would lose. A signal's initial value must
 * not stay an `initial`: it would pass to whatever flip-flop drives the signal.
 */
function markSignals(module: string, signals: GhdlSignal[], states: Map<string, string[]>): string {
  const starts = new Map<string, string>();
  const assigned = module.replace(
    /always @\*\s+(\w+) = ([^;]+); \/\/ \(isignal\)\s+initial\s+\w+ <?= ([^;]+);/g,
    (_, name: string, value: string, start: string) => {
      starts.set(name, start);
      return `assign ${name} = ${value};`;
    },
  );
  const declared = new Set(signals.map(({ name }) => name));
  const definitions = definitionsOf(assigned);
  return assigned.replace(
    /\b(wire|reg|output) ((?:\[\d+:0\] )?)(\w+)(?=[;,)])/g,
    (_, kind: string, range: string, name: string) => {
      const value = definitions.get(name) ?? '';
      const attributes = [
        declared.has(name) && 'declared',
        !isMadeUp(name) && isMadeUp(value) && `own = ${gathersSignals(value, definitions) ? 1 : 2}`,
        starts.has(name) && `start = ${starts.get(name)}`,
        states.has(name) && statesAttribute(states.get(name)?.entries() ?? []),
      ].filter(Boolean);
      const marks = attributes.length > 0 ? `(* ${attributes.join(', ')} *) ` : '';
      return `${marks}${starts.has(name) && kind === 'reg' ? 'wire' : kind} ${range}${name}`;
    },
  );
}

/** `netlist` is GHDL's VHDL for the same design. `statesOf` names the values of a signal that is an enumeration. */
export function mendVerilog(
  verilog: string,
  netlist: string,
  statesOf: (signal: GhdlSignal) => string[] | undefined,
): string {
  const defaults = defaultArms(netlist);
  const modules = modulesOf(verilog).map((module) => {
    const signals = signalsOf(module);
    const states = new Map<string, string[]>();
    for (const signal of signals) {
      const names = statesOf(signal);
      if (names) states.set(signal.name, names);
    }
    const cased = mendCases(mendOperators(module), defaults, states);
    return markSignals(mendStarts(mendEdges(cased, netlist), netlist), signals, states);
  });
  return `${modules.join('')}\n(* blackbox *) module ${EDGE_CELL} (input C, output Y);\nendmodule\n`;
}
