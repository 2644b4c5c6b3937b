import { expect, it } from 'vitest';
import { defaultRows, resolveRows, withRowsTogether } from './rows';

const signal = (name, rest = {}) => ({ name, leaf: name.split('.').at(-1), width: 1, kind: 'bits', ...rest });
const saved = (names) => [...names].map((name) => ({ signal: name }));
const spell = (rows) => rows.map((row) => row.signal ?? row.decoded);
const resolve = (rows, signals) =>
  resolveRows(rows, signals, new Map(signals.map(({ name }, index) => [name, index])), [], 'hex');

it("opens a case with pins, transactions and states, and without the blocks' copies of them", () => {
  const signals = [
    signal('clk', { role: 'clock' }),
    signal('count'),
    signal('unit.clk', { copy: true }),
    signal('unit.state', { states: ['A'] }),
  ];
  expect(spell(defaultRows(signals, ['transactions']))).toEqual([
    'clk',
    'transactions',
    'unit.state',
    'count',
  ]);
});

it('passes over a row whose signal the design no longer has, and keeps its place', () => {
  const rows = resolve(saved('abc'), [signal('c'), signal('a')]);
  expect(rows.map(({ title, place, request }) => [title, place, request.signal])).toEqual([
    ['a', 0, 1],
    ['c', 2, 0],
  ]);
});

it('numbers the bits of a bus as they were declared', () => {
  const rows = resolve([{ signal: 'v', bits: true }], [signal('v', { width: 3, range: [4, 6] })]);
  expect(rows.map(({ title }) => title)).toEqual(['v[4:6]', '[4]', '[5]', '[6]']);
});

it('names scopes only where they differ', () => {
  const signals = ['tb.a', 'tb.b', 'tb.dut.a'].map((name) => signal(name));
  const scopes = (...names) => resolve(saved(names), signals).map(({ scope }) => scope);
  expect(scopes('tb.a', 'tb.b')).toEqual([undefined, undefined]);
  expect(scopes('tb.a', 'tb.dut.a')).toEqual(['tb', 'dut']);
});

it.each([
  ['bd', 3, 'abcdefg'],
  ['bx', 3, 'abxcdefg'],
  ['bgx', 3, 'abgxcdef'],
  ['', 3, 'abcdefg'],
])('brings rows %s into a view of %i, moving no more than it must', (wanted, room, result) => {
  expect(spell(withRowsTogether(saved('abcdefg'), saved(wanted), room)).join('')).toBe(result);
});
