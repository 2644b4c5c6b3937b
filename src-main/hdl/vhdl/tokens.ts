export interface Token {
  kind: 'word' | 'number' | 'string' | 'character' | 'symbol' | 'comment';
  /** Words are in lower case. */
  text: string;
  start: number;
  end: number;
  line: number;
}

/** The reserved words that a character literal can follow. After any other word, a tick starts an attribute. */
const beforeLiteral = new Set(
  `abs and assert case downto else elsif if in is mod nand nor not or range rem report return rol ror select
   sla sll sra srl then to until when while with xnor xor alias transport inertial force`.split(/\s+/),
);

/** A comment, a word, a number or a string. Named groups would make it much slower. */
const pattern = new RegExp(
  [
    String.raw`(--[^\n]*|/\*[\s\S]*?(?:\*/|$))`,
    String.raw`([a-zA-Z\u00c0-\u00ff][\w\u00c0-\u00ff]*|\\[^\\\n]*\\)`,
    String.raw`(\d[\d_]*(?:#[\w.]*#|\.\d[\d_]*)?(?:[eE][+-]?\d+)?)`,
    // A doubled quote reads as two strings, which covers the same text. VHDL-93 also lets % stand for the quote.
    String.raw`("[^"\n]*"?|%[^%\n]*%?)`,
    String.raw`:=|<=|=>|<<|\*\*|\S`,
  ].join('|'),
  'g',
);

function startsAttribute(previous: Token | undefined): boolean {
  if (previous?.kind === 'word') return !beforeLiteral.has(previous.text);
  return previous?.text === ')' || previous?.text === ']';
}

/** Splits any text into VHDL's tokens. It never fails: what is not VHDL is left for GHDL to complain of. */
export function* scan(source: string): Generator<Token> {
  const next = new RegExp(pattern);
  let previous: Token | undefined;
  let line = 1;
  let counted = 0;
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const start = match.index;
    for (; counted < start; counted++) if (source.charCodeAt(counted) === 10) line++;
    const { 1: comment, 2: word, 3: number, 4: string } = match;
    let kind: Token['kind'] = comment
      ? 'comment'
      : word
        ? 'word'
        : number
          ? 'number'
          : string
            ? 'string'
            : 'symbol';
    if (match[0] === "'" && source[start + 2] === "'" && !startsAttribute(previous)) {
      kind = 'character';
      next.lastIndex = start + 3;
    }
    const text = source.slice(start, next.lastIndex);
    const token = { kind, text: word ? text.toLowerCase() : text, start, end: next.lastIndex, line };
    if (kind !== 'comment') previous = token;
    yield token;
  }
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (const token of scan(source)) if (token.kind !== 'comment') tokens.push(token);
  return tokens;
}

/** Whether these texts come next. `*` stands for any word. */
export function follows(tokens: readonly Token[], index: number, ...texts: string[]): boolean {
  return texts.every((text, offset) => {
    const token = tokens[index + offset] as Token | undefined;
    return text === '*' ? token?.kind === 'word' : token?.text === text;
  });
}

/** The index of the first of `stops` outside brackets, of the bracket that closes them all, or of the end. */
export function seek(tokens: readonly Token[], from: number, ...stops: string[]): number {
  let depth = 0;
  for (let index = from; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (depth === 0 && stops.includes(text)) return index;
    if (text === '(') depth++;
    if (text === ')' && --depth < 0) return index;
  }
  return tokens.length;
}

/** The items inside the bracket that opens at `open`. */
export function listAt(tokens: readonly Token[], open: number, separator: string): Token[][] {
  const items: Token[][] = [];
  for (let from = open + 1; ;) {
    const to = seek(tokens, from, separator);
    items.push(tokens.slice(from, to));
    if (!follows(tokens, to, separator)) return items;
    from = to + 1;
  }
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Applies edits that do not overlap. Every line keeps its number, so that a tool's messages fit the user's file. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    parts.push(source.slice(copied, start), text, source.slice(start, end).replace(/[^\n]+/g, ''));
    copied = end;
  }
  return parts.join('') + source.slice(copied);
}
