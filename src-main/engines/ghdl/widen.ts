// GHDL aborts when an integer leaves its range, and has no switch for it. Vivado goes on, and so does this copy.
import { applyEdits, follows, insertion, seek, tokenize, type Edit, type Token } from '../../hdl/vhdl/tokens';

const integers = ['integer', 'natural', 'positive'];

export function integerSubtypes(sources: string[]): Set<string> {
  const names = new Set(integers);
  for (const tokens of sources.map(tokenize)) {
    tokens.forEach((_, index) => {
      if (follows(tokens, index, 'subtype', '*', 'is') && names.has(tokens[index + 3]?.text))
        names.add(tokens[index + 1].text);
    });
  }
  return names;
}

/** Makes a declaration's subtype `integer`. Its left bound stays, as the initial value that it was. */
function widenAt(source: string, tokens: Token[], colon: number, subtypes: Set<string>): Edit[] {
  const mark = colon + (['in', 'out', 'inout', 'buffer'].includes(tokens[colon + 1]?.text) ? 2 : 1);
  const ranged = follows(tokens, mark + 1, 'range');
  if (!subtypes.has(tokens[mark]?.text) || (tokens[mark].text === 'integer' && !ranged)) return [];
  const end = seek(tokens, mark, ':=', ';');
  const direction = seek(tokens.slice(0, end), mark, 'to', 'downto');
  const spell = (from: number, to: number): string =>
    source.slice(tokens[from].start, tokens[to - 1].end).replace(/\s+/g, ' ');
  const left = !ranged
    ? `${tokens[mark].text}'left`
    : direction < end
      ? spell(mark + 2, direction)
      : spell(mark + 2, end).replace(/range$/i, 'left');
  const text = follows(tokens, end, ':=') ? 'integer' : `integer := ${left}`;
  return [{ start: tokens[mark].start, end: tokens[end - 1].end, text }];
}

/** A choice that covered the whole range no longer does, so each gets an `others` that changes nothing. */
function completeChoices(tokens: Token[]): Edit[] {
  const edits: Edit[] = [];
  const complete: boolean[] = [];
  tokens.forEach(({ text, start }, index) => {
    if (follows(tokens, index, 'when', 'others', '=>')) complete[complete.length - 1] = true;
    if (text === 'case' && !follows(tokens, index - 1, 'end')) complete.push(false);
    if (follows(tokens, index, 'end', 'case') && !complete.pop())
      edits.push(insertion(start, 'when others => null; '));
    const end = text === 'select' ? seek(tokens, index, ';') : tokens.length;
    if (end < tokens.length && tokens[end - 1].text !== 'others')
      edits.push(insertion(tokens[end].start, ', unaffected when others'));
  });
  return edits;
}

export function widenRanges(source: string, subtypes: Set<string>): string {
  const tokens = tokenize(source);
  const edits: Edit[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    const isPortList = follows(tokens, index, 'port', '(');
    if (!isPortList && (!(text === 'signal' || text === 'variable') || follows(tokens, index - 1, ':')))
      continue;
    const end = seek(tokens, index, ';');
    for (; index < end; index++)
      if (tokens[index].text === ':') edits.push(...widenAt(source, tokens, index, subtypes));
  }
  return edits.length > 0 ? applyEdits(source, [...edits, ...completeChoices(tokens)]) : source;
}
