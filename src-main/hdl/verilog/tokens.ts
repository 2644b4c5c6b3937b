import type { Token } from '../vhdl/tokens';

const pattern = new RegExp(
  [
    String.raw`(?<comment>//[^\n]*|/\*[\s\S]*?(?:\*/|$))`,
    // Names, with system tasks and compiler directives.
    String.raw`(?<word>[a-zA-Z_$\x60][\w$]*|\\\S+)`,
    String.raw`(?<number>(?:\d[\d_]*[ \t]*)?'[sS]?[bodhBODH][ \t]*[\w?]+|\d[\d_]*)`,
    String.raw`(?<string>"(?:[^"\\\n]|\\.)*"?)`,
    String.raw`\S`,
  ].join('|'),
  'g',
);

/** Splits any text into Verilog's tokens, comments left out. What is not Verilog is left for Yosys to complain of. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let counted = 0;
  for (const { 0: text, index: start, groups = {} } of source.matchAll(pattern)) {
    for (; counted < start; counted++) if (source.charCodeAt(counted) === 10) line++;
    const kind = (['word', 'number', 'string'] as const).find((name) => groups[name]) ?? 'symbol';
    if (!groups.comment) tokens.push({ kind, text, start, end: start + text.length, line });
  }
  return tokens;
}

const radixes: Partial<Record<string, number>> = { b: 2, o: 8, d: 10, h: 16 };

/** The value of a literal such as `12` or `4'b0110`; NaN for anything else. */
export function numberOf(token: Token | undefined): number {
  const literal = token?.kind === 'number' ? token.text.toLowerCase().replace(/[_\s]/g, '') : '';
  const [, base = 'd', digits = ''] = /^(?:\d*'s?([bodh]))?([\da-f]+)$/.exec(literal) ?? [];
  return parseInt(digits, radixes[base]);
}
