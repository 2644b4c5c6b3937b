import { StreamLanguage } from '@codemirror/language';
import { expect, it } from 'vitest';
import { vhdlMode } from './vhdl-mode';

function tokensOf(text, kind) {
  const found = [];
  StreamLanguage.define(vhdlMode)
    .parser.parse(text)
    .iterate({ enter: ({ name, from, to }) => void (name === kind && found.push(text.slice(from, to))) });
  return found;
}

it('tells the tick of an attribute or a qualified value from a character', () => {
  const text = `if clk'event and clk='1' then y <= std_logic'('0') & x"A2"; z(a'length) <= '-'; end if;`;
  expect(tokensOf(text, 'string')).toEqual(["'1'", "'0'", 'x"A2"', "'-'"]);
  expect(tokensOf(text, 'keyword')).toEqual(['if', 'and', 'then', 'end', 'if']);
  expect(tokensOf(text, 'typeName')).toEqual(['std_logic']);
});

it('sees a comment that touches an arrow', () => {
  expect(tokensOf("when IDLE =>-- it's waiting", 'comment')).toEqual(["-- it's waiting"]);
});
