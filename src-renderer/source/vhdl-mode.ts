import type { StreamParser } from '@codemirror/language';
import { vhdl } from '@codemirror/legacy-modes/mode/vhdl';

const TYPES =
  /^(?:std_u?logic(?:_vector)?|(?:un)?signed|integer|natural|positive|boolean|bit(?:_vector)?)\b/i;

/** CodeMirror's VHDL takes the tick of `clk'event` for the start of a string, and misses a comment after an operator. */
export const vhdlMode: StreamParser<unknown> = {
  ...vhdl,
  token(stream, state) {
    const afterName = /[\w)]/.test(stream.string.charAt(stream.pos - 1));
    if (!(afterName && stream.match("'(", false)) && stream.match(/^'.'/)) return 'string';
    if (stream.match(/^'\w*/)) return 'meta';
    if (stream.match(/^[box]"[^"]*"/i)) return 'string';
    if (stream.match(TYPES)) return 'typeName';
    if (stream.match(/^[<>=/:&|+*]+/)) return 'operator';
    return vhdl.token(stream, state);
  },
};
