import { describe, expect, it } from 'vitest';
import { copiesIn } from './copies';
import { machinesOf, withOtherCases } from './machines';
import { findEntry } from './visits';

const PERIOD = 100;

/** A signal from what each rising edge sees of it. */
function signal(name, seen, rest = {}) {
  const changes = seen
    .split(' ')
    .flatMap((value, clock, all) => (value === all[clock - 1] ? [] : { value, clock }));
  const times = changes.map(({ clock }) => Math.max(clock * PERIOD - PERIOD / 2, 0));
  return { name, width: changes[0].value.length, times, values: changes.map(({ value }) => value), ...rest };
}
const enumeration = (name, seen, states = [...'ABCD']) => signal(name, seen, { states });
const runsOf = (clocks, ...signals) => machinesOf({ periodPs: PERIOD, endPs: clocks * PERIOD, signals });
const names = (runs) => runs.map(({ machine }) => machine.name);
const arrows = ({ states, transitions }) =>
  transitions.map(({ from, to, count }) => `${states[from]}>${states[to]}:${count}`).sort();

it('counts the clocks in each state and the transitions taken', () => {
  const [{ machine }] = runsOf(7, enumeration('state', 'A A B C C C A'));
  expect(machine.clocks).toEqual([3, 1, 3, 0]);
  expect(arrows(machine)).toEqual(['A>A:1', 'A>B:1', 'B>C:1', 'C>A:1', 'C>C:2']);
});

it('takes a value between two edges for no state', () => {
  const glitch = { ...enumeration('state', 'A'), times: [0, 60, 70], values: ['A', 'D', 'B'] };
  expect(arrows(runsOf(2, glitch)[0].machine)).toEqual(['A>B:1']);
});

it.each([
  ['reset', '1 0 0 1 1 0 0', 'B B C B B B C'],
  ['i_rst', '1 0 0 1 1 0 0', 'A B C C B B C'],
  ['reset', '0 1 1 0 0 1 1', 'B B C B B B C'],
])('draws no arrow for what %s forces, going %s', (role, reset, seen) => {
  const [{ machine }] = runsOf(7, signal('r', reset, { role }), enumeration('state', seen));
  expect(arrows(machine)).toEqual(['B>C:2']);
  expect(machine.states[machine.initial]).toBe('B');
});

describe('which signals are machines', () => {
  it('not the next state, whatever it is called, nor a state kept for later', () => {
    const signals = [
      enumeration('s2', 'B C A A'),
      enumeration('s1', 'A B C A'),
      enumeration('saved', 'D D D D'),
    ];
    expect(names(runsOf(4, ...signals))).toEqual(['s1']);
  });

  it('one for each block and type, the largest of a block first', () => {
    const signals = [
      enumeration('coder', 'X Y', [...'XY']),
      enumeration('unit.state', 'B B'),
      enumeration('state', 'A B'),
    ];
    expect(names(runsOf(2, ...signals))).toEqual(['state', 'coder', 'unit.state']);
  });

  it('a vector or an integer that is called a state', () => {
    const runs = runsOf(
      4,
      signal('next_state', '10 01 00 00'),
      signal('state_reg', 'uu 10 01 00'),
      signal('status', '000 001 001 000'),
      signal('stato', '0000 0011 0011 1111', { integer: true }),
    );
    expect(runs.map(({ machine }) => [machine.name, ...arrows(machine)])).toEqual([
      ['state_reg', '01>00:1', '10>01:1'],
      ['stato', '0>3:1', '3>-1:1', '3>3:1'],
    ]);
  });
});

it("adds another case's transitions as not taken", () => {
  const [[own], [other]] = ['A B', 'A B D'].map((seen) =>
    runsOf(seen.split(' ').length, enumeration('state', seen)),
  );
  expect(arrows(withOtherCases(own.machine, [other.machine]))).toEqual(['A>B:1', 'B>D:0']);
  expect(arrows(withOtherCases(own.machine, [{ ...other.machine, name: 'else' }]))).toEqual(['A>B:1']);
});

it('runs to a state or along a transition, going round at the end', () => {
  const [{ visits }] = runsOf(7, enumeration('state', 'A B B C A C C'));
  const find = (clock, direction, target) => findEntry(visits, { clock, direction, ...target });
  expect([find(1, 'next'), find(2, 'previous'), find(5, 'next')]).toEqual([3, 1, undefined]);
  expect([find(3, 'next', { to: 2 }), find(5, 'next', { to: 2 }), find(0, 'next', { to: 3 })]).toEqual([
    5,
    3,
    undefined,
  ]);
  expect([find(0, 'next', { from: 0, to: 2 }), find(0, 'next', { from: 2, to: 2 })]).toEqual([5, 6]);
});

it("tells a block's ports from its own signals that agree by chance", () => {
  const signals = [
    signal('clk', '0 1 0 1'),
    signal('rst', '1 0 0 0'),
    signal('twin', '0 1 0 1'),
    signal('unit.ck', '0 1 0 1'),
    signal('unit.RST', '1 0 0 0'),
    signal('unit.empty', '1 0 0 0'),
  ];
  expect([...copiesIn(signals)].map(({ name }) => name)).toEqual(['unit.ck', 'unit.RST']);
});
