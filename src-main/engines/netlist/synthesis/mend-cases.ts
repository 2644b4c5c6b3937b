// GHDL 2.0's Verilog leaves the default arm out of every `case`. Its VHDL netlist has them.
import { netlistSays } from '@shared/messages/netlist';
import { definitionsOf } from './ghdl-output';
import { Unsupported } from './unsupported';

const CASE = /always @\*\s+case \((\S+)\)\n((?: +\d+'b[01]+: \w+ <= [^;]+;\n)+) +endcase/g;
const ARM = /(\d+)'b([01]+): (\w+) <= ([^;]+);/g;

/** The value of `when others` for each selected net of a VHDL netlist. */
export function defaultArms(netlist: string): Map<string, string> {
  const selections = netlist.matchAll(/ select (\w+) <=[^;]*\n +([^;\n]+) when others;/g);
  return new Map([...selections].map(([, net, value]) => [net, value]));
}

/** An operand of the VHDL netlist, where the top level's ports go by `wrap_` and their name. */
export function asVerilog(operand: string, module: string): string {
  const [, top, repeated] = /^\((\d+) downto 0 => '(.)'\)$/.exec(operand) ?? [];
  const digits = repeated?.repeat(Number(top) + 1) ?? /^["'](.+)["']$/.exec(operand)?.[1];
  if (digits) return `${digits.length}'b${digits.replace(/[^01Z]/g, 'X')}`;
  return module.includes(` ${operand};`) ? operand : operand.replace(/^wrap_/, '');
}

/** Whether the arms name every value of an enumeration, so that `others` stands only for codes that it never has. */
function coversEnumeration(
  selector: string,
  definitions: Map<string, string>,
  states: Map<string, string[]>,
): boolean {
  const tests = (net: string): string[] => {
    const value = definitions.get(net) ?? '';
    return /^\{| \| /.test(value) ? (value.match(/\w+/g) ?? []).flatMap(tests) : [value];
  };
  const distinct = new Set(tests(selector));
  const [signal] = [...distinct][0].split(' == ');
  return (
    distinct.size === states.get(signal)?.length &&
    [...distinct].every((test) => test.startsWith(`${signal} == `))
  );
}

/** Rewrites each one-hot `case` of a module with its default arm. `states` are those of its enumerated signals. */
export function mendCases(
  module: string,
  defaults: Map<string, string>,
  states: Map<string, string[]>,
): string {
  const definitions = definitionsOf(module);
  return module.replace(CASE, (whole, selector: string, body: string) => {
    const arms = [...body.matchAll(ARM)].map(([, width, code, net, value]) => ({
      width: Number(width),
      code,
      net,
      value,
    }));
    const [{ net, width }] = arms;
    const isPlainMultiplexer = arms.length > width;
    if (isPlainMultiplexer) return whole;
    const others = defaults.get(net);
    if (others === undefined) throw new Unsupported(netlistSays.noDefaultArm());
    const never = coversEnumeration(selector, definitions, states);
    const lines = arms.map(({ code, value }) => {
      const select = width === 1 ? selector : `${selector}[${width - 1 - code.indexOf('1')}]`;
      return `      ${select}: ${net} = ${value};\n`;
    });
    const fallback = `      default: ${net} = ${never ? 0 : asVerilog(others, module)};\n`;
    return `always @*\n    (* parallel_case *) case (1'b1)\n${lines.join('')}${fallback}    endcase`;
  });
}
