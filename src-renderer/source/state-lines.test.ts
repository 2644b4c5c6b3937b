import { expect, it } from 'vitest';
import { linesOfState } from './state-lines';

it('finds every branch of a state, whatever its letter case, and no assignment or comment', () => {
  const text = [
    '-- when READ => is below',
    "o_en <= '1' when state = READ else '0';",
    'when IDLE => state <= READ;',
    'WHEN read=>',
    'when READ_MORE =>',
    'when LOAD | READ | DONE => null;',
    'if state = READ then',
  ].join('\r\n');
  expect(linesOfState(text, 'READ')).toEqual([4, 6]);
});

it('falls back on the tests for a state that has no branch', () => {
  const text = ['if go then s <= RUN;', 'elsif (s = RUN) then', 'if s /= RUN then', 'if a then s := RUN;'];
  expect(linesOfState(text.join('\n'), 'RUN')).toEqual([2]);
});

it('reads the labels of a Verilog case, and not a VHDL port of that name', () => {
  const text = ['DONE : out std_logic;', '  DONE: begin', '  IDLE, DONE: next = IDLE;', '// DONE: begin'];
  expect(linesOfState(text.join('\n'), 'DONE')).toEqual([2, 3]);
});

it('has no line for a state that is only a value', () => {
  expect(linesOfState('when "01" =>\nwhen 1 =>', '(1')).toEqual([]);
});
