// Tells a mistake in the user's Verilog from a limit of Yosys.
import { designSays } from '@shared/messages/designs';
import { netlistSays } from '@shared/messages/netlist';
import type { Text } from '@shared/messages/text';
import { designError, type BancoError } from '@shared/problem';
import type { HdlDesign } from '../../../hdl/design';
import { tokenize } from '../../../hdl/verilog/tokens';
import { follows } from '../../../hdl/vhdl/tokens';
import type { Place } from '../gates/circuit';
import { locate } from './from-verilog';
import { Unsupported } from './unsupported';
import { yosysError } from './yosys';
import { outputOf, type YosysModule } from './yosys-json';

function compileError(design: HdlDesign, reason: Text | string, place: Place): BancoError {
  return designError(
    designSays.doesNotCompile({ reason }),
    place.file ? place : { file: design.file, line: design.line },
  );
}

const lacking =
  /not supported|unsupported|not implemented|only (?:allowed|supported)|is not constant|non-constant/i;
/** Legal Verilog and SystemVerilog that Yosys takes for a syntax error. */
const unknownWords = new Set(
  `import interface modport class inside foreach return break continue unique0 forever fork wait disable do
   force release deassign`.split(/\s+/),
);

/** Whether the source may well be legal, and Yosys be unable to read it. */
function isBeyondYosys({ files }: HdlDesign, message: string, { file, line = 0 }: Place): boolean {
  if (lacking.test(message)) return true;
  const tokens = tokenize(files.find(({ path }) => path === file)?.text ?? '');
  const isUnknown = (index: number): boolean =>
    unknownWords.has(tokens[index].text) || follows(tokens, index, "'", '{');
  return tokens.some((token, index) => token.line === line && isUnknown(index));
}

/** The error that stopped Yosys, at the user's line. */
export function verilogError(design: HdlDesign, log: string): Error {
  const { message, file, line } = yosysError(log);
  const [, missing] = /^Module `\\(\S+)' referenced in/.exec(message) ?? [];
  if (missing) {
    const uses = design.files.flatMap(({ path, text }) =>
      tokenize(text).flatMap((token) => (token.text === missing ? [{ file: path, line: token.line }] : [])),
    );
    return designError(netlistSays.missingModule({ name: missing }), uses[0]);
  }
  const [, copy = '', inText] = /(source\d+\.v):(\d+)/.exec(message) ?? [];
  const reason = message.replace(/source\d+\.v:/g, 'line ').replaceAll('`\\', '`');
  const place = locate(design, file ?? copy, line ?? Number(inText));
  if (isBeyondYosys(design, message, place))
    return new Unsupported(netlistSays.beyondYosys({ reason }), place);
  return compileError(design, reason, place);
}

/** Yosys only warns of two mistakes that every other tool refuses. */
export function refuseLenience(design: HdlDesign, log: string, module: YosysModule): void {
  const [, file, line, wire] =
    /^(?:(\S+?):(\d+): )?Warning: wire '\\(\S+)' is assigned in a block/m.exec(log) ?? [];
  if (wire) {
    const [, copy = file, at = line] = /assigned in a block at (\S+?):(\d+)/.exec(log) ?? [];
    throw compileError(design, netlistSays.wireInBlock({ name: wire }), locate(design, copy, Number(at)));
  }
  const inputs = Object.values(module.ports).flatMap(({ direction, bits }) =>
    direction === 'output' ? [] : bits,
  );
  const driven = new Set([...inputs, ...Object.values(module.cells).flatMap(outputOf)]);
  for (const [, copy, at, name] of log.matchAll(
    /^(\S+?):(\d+): Warning: Identifier `\\(\S+)' is implicitly declared/gm,
  )) {
    const wires = Object.entries(module.netnames).filter(
      ([path]) => path === name || path.endsWith(`.${name}`),
    );
    const read = new Set(
      Object.values(module.cells).flatMap(({ connections }) => Object.values(connections).flat()),
    );
    const dangles = wires.some(([, { bits }]) =>
      bits.some((net) => typeof net === 'number' && !driven.has(net) && read.has(net)),
    );
    if (dangles)
      throw compileError(design, netlistSays.undeclared({ name }), locate(design, copy, Number(at)));
  }
}
