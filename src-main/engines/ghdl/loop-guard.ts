// A simulation that has to be killed does not say where it was. In this copy, a loop that never ends aborts at its line.
import { applyEdits, follows, insertion, seek, tokenize, type Edit, type Token } from '../../hdl/vhdl/tokens';

export const ENDLESS = { loop: 'a loop never ends', process: 'a process never waits' };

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

const limit = (why: string): string => `assert banco_turn < ${MOST_TURNS} report "${why}" severity failure;`;

/** Makes each `while` loop and each bare loop a `for` loop that fails an assertion on its last turn. */
function boundLoops(tokens: Token[]): Edit[] {
  const head = `for banco_turn in 0 to ${MOST_TURNS} loop ${limit(ENDLESS.loop)}`;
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
  return edits;
}

/** A process with no sensitivity list is a loop too. Its turns are counted for as long as time stands still. */
function boundProcesses(tokens: Token[]): Edit[] {
  const counter =
    ' variable banco_turn : natural; variable banco_time : time; procedure banco_count is begin' +
    ' if now /= banco_time then banco_time := now; banco_turn := 0; end if;' +
    ` banco_turn := banco_turn + 1; ${limit(ENDLESS.process)} end; `;
  const marks = tokens.flatMap(({ text }, index) => (text === 'process' ? [index] : []));
  return marks.flatMap((index, which) => {
    const last = marks[which + 1] - 1;
    if (follows(tokens, index - 1, 'end') || follows(tokens, index + 1, '(') || !follows(tokens, last, 'end'))
      return [];
    const head = tokens[follows(tokens, index + 1, 'is') ? index + 1 : index];
    return [insertion(head.end, counter), insertion(tokens[last].start, 'banco_count; ')];
  });
}

export function guardLoops(source: string): string {
  const tokens = tokenize(source);
  return applyEdits(source, [...boundLoops(tokens), ...boundProcesses(tokens)]);
}
