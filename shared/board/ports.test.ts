import { expect, it } from 'vitest';
import { pickPort, withChoice } from './ports';

const port = (path, role) => ({ path, role, likely: true, simulated: path.startsWith('virtual') });
const virtual = [port('virtual:tester', 'tester'), port('virtual:loader', 'loader')];
const board = [port('ACM0', 'loader'), port('ACM1', 'tester')];

it.each([
  ['the recognised one', board, undefined, 'ACM1'],
  ['the same port under its new name', board, 'ACM0', 'ACM1'],
  ['the virtual board, once chosen', board, 'virtual:tester', 'virtual:tester'],
  ['never the virtual board unasked', [], undefined, undefined],
  ['neither of two boards', [...board, port('ACM2', 'tester')], undefined, undefined],
  ['the remembered one of two boards', [...board, port('ACM2', 'tester')], 'ACM2', 'ACM2'],
  ['the remembered one where names are not listed', [port('COM3'), port('COM4')], 'COM4', 'COM4'],
  ['a typed path', [], '/dev/pts/3', '/dev/pts/3'],
  ['a typed path, even with a board plugged in', board, '/dev/pts/3', '/dev/pts/3'],
  ['the board, when its old number is gone', board, '/dev/ttyACM7', 'ACM1'],
  ['never the master', [port('ACM0', 'loader')], 'ACM0', undefined],
])('picks as the tester port %s', (_, listed, before, picked) => {
  expect(pickPort('tester', [...listed, ...virtual], before)).toBe(picked);
});

const pair = (tester, loader) => ({ tester, loader });
const rehearsal = pair('virtual:tester', 'virtual:loader');
const unnamed = [port('COM3'), port('COM4'), { path: 'COM1', likely: false }];

it.each([
  ['takes the virtual board whole', pair('a', 'b'), 'virtual:tester', [], rehearsal],
  ['leaves the virtual board whole', rehearsal, 'a', [], pair('a')],
  ['leaves it for whichever board is found', rehearsal, undefined, [], {}],
  ['keeps the master port', pair('a', 'b'), 'c', [], pair('c', 'b')],
  ['swaps the two', pair('a', 'b'), 'b', [], pair('b', 'a')],
  ['takes the other of two unnamed ports as the master', {}, 'COM4', unnamed, pair('COM4', 'COM3')],
  ['does not guess among three', {}, 'COM4', [...unnamed, port('COM5')], pair('COM4')],
  ['does not pair a port of another kind', {}, 'COM1', unnamed, pair('COM1')],
  [
    'finds a served master',
    {},
    '/t/simulated-tester',
    [],
    pair('/t/simulated-tester', '/t/simulated-loader'),
  ],
])('choosing the tester port %s', (_, before, path, listed, after) => {
  expect(withChoice(before, 'tester', path, [...listed, ...virtual])).toEqual(after);
});
