/** The lines of an HDL text that say what happens in a state: its branches of a `case`, else the tests for it. */
export function linesOfState(text: string, state: string): number[] {
  if (!/^[a-z]\w*$/i.test(state)) return [];
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/(?:--|\/\/).*/, ''));
  const matching = (pattern: string): number[] => {
    const expression = new RegExp(pattern, 'i');
    return lines.flatMap((line, index) => (expression.test(line) ? index + 1 : []));
  };
  const vhdl = String.raw`\bwhen\s+(?:\w+\s*\|\s*)*${state}\s*(?:\|\s*\w+\s*)*=>`;
  const verilog = String.raw`^\s*(?:\w+\s*,\s*)*${state}\s*(?:,\s*\w+\s*)*:\s*(?:begin\b|if\b|\w+\s*<?=|$)`;
  const branches = matching(`${vhdl}|${verilog}`);
  return branches.length > 0 ? branches : matching(String.raw`\b(?:els)?if\b.*[^/<:!]=\s*${state}\b`);
}
