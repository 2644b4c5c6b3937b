import { expect, it } from 'vitest';
import { pickPort } from './ports';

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
  ['never the master', [port('ACM0', 'loader')], 'ACM0', undefined],
])('picks as the tester port %s', (_, listed, before, picked) => {
  expect(pickPort('tester', [...listed, ...virtual], before)).toBe(picked);
});
