// A simulation that has to be killed does not say where it was. In this copy, a loop that never ends aborts at its line.
import { applyEdits, follows, seek, tokenize, type Edit, type Token } from '../../hdl/vhdl/tokens';

export const ENDLESS = 'a loop never ends';

/** No loop that synthesis can unroll comes near it. */
const MOST_TURNS = 2_000_000;

/** A loop that waits lets time go on, however long it runs. */
function waits(tokens: Token[], loop: number): boolean {
  for (let index = loop + 1, depth = 1; index < tokens.length && depth > 0; index++) {
    if (tokens[index].text === 'wait') return true;
    if (tokens[index].text === 'loop') depth += follows(tokens, index - 1, 'end') ? -1 : 1;
  }
  return false;
}

/** Makes each `while` loop and each bare loop a `for` loop that fails an assertion on its last turn. */
export function guardLoops(source: string): string {
  const tokens = tokenize(source);
  const head =
    `for banco_turn in 0 to ${MOST_TURNS} loop ` +
    `assert banco_turn < ${MOST_TURNS} report "${ENDLESS}" severity failure;`;
  const edits: Edit[] = [];
  const replace = ({ start, end }: Token, text: string): number => edits.push({ start, end, text });
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (!['for', 'while', 'loop'].includes(text) || follows(tokens, index - 1, 'end')) continue;
    const loop = seek(tokens, index, 'loop', 'generate', ';');
    if (!follows(tokens, loop, 'loop')) continue;
    if (text !== 'for' && !waits(tokens, loop)) {
      replace(tokens[index], text === 'while' ? `${head} exit when not (` : head);
      if (text === 'while') replace(tokens[loop], ');');
    }
    index = loop;
  }
  return applyEdits(source, edits);
}
