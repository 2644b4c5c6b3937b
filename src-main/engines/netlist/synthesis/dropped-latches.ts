// GHDL 2.0 takes a latch for dead when no earlier statement reads its signal, and silently assigns X instead.
import type { HdlDesign } from '../../../hdl/design';
import { applyEdits, insertion, seek } from '../../../hdl/vhdl/tokens';
import { readUnits, type Unit } from '../../../hdl/vhdl/units';
import { definitionsOf, modulesOf, signalsOf, type GhdlSignal } from './ghdl-output';

/** Signals that are X in whole or in part. Any of them may have been a latch. */
export function suspects(verilog: string): GhdlSignal[] {
  return modulesOf(verilog).flatMap((module) => {
    const definitions = definitionsOf(module);
    const unknown = (value = ''): boolean => {
      if (/^\d+'bX+$/.test(value)) return true;
      if (/^\{[^{]*\}$/.test(value)) return value.slice(1, -1).split(', ').some(unknown);
      return /^n\d+_o$/.test(value) && unknown(definitions.get(value));
    };
    return signalsOf(module).filter(({ name, value }) => !/^n\d+_/.test(name) && unknown(value));
  });
}

/** The `begin` of an architecture, past those of its functions and procedures. */
function statementsStart({ tokens, opening }: Unit): number | undefined {
  let bodies = 0;
  for (let index = opening; index < tokens.length; index++) {
    const { text, end } = tokens[index];
    const declares =
      ['function', 'procedure'].includes(text) && !['end', ':'].includes(tokens[index - 1].text);
    if (declares && tokens[seek(tokens, index, 'is', ';')]?.text === 'is') bodies++;
    if (text === 'begin' && bodies-- === 0) return end;
  }
  return undefined;
}

/** A copy in which the first statement of each architecture reads these signals. */
export function withEarlyReads(design: HdlDesign, signals: GhdlSignal[]): HdlDesign {
  const files = design.files.map((file, copy) => {
    const edits = readUnits(file.text).flatMap((unit) => {
      const [first, last] = [unit.line, unit.tokens[unit.tokens.length - 1].line];
      const inside = signals.filter(
        (signal) => signal.copy === copy && signal.line >= first && signal.line <= last,
      );
      const start = unit.kind === 'architecture' ? statementsStart(unit) : undefined;
      if (start === undefined || inside.length === 0) return [];
      const reads = inside.map(({ name }) => `${name} = ${name}`).join(' and ');
      return [
        insertion(
          start,
          ` banco_reads : block signal banco_read : boolean; begin banco_read <= ${reads}; end block;`,
        ),
      ];
    });
    return { ...file, text: applyEdits(file.text, edits) };
  });
  return { ...design, files };
}
