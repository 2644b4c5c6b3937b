import { expect, it } from 'vitest';
import { InputHistory } from './history';

it('walks back through distinct commands, and forward to what was being typed', () => {
  const history = new InputHistory();
  for (const entry of ['w001206', 'r01', 'r01', '']) history.add(entry);
  let shown = 'r0';
  const walk = [-1, -1, -1, 1, 1, 1].map((by) => (shown = history.step(by, shown)));
  expect(walk).toEqual(['r01', 'w001206', 'w001206', 'r01', 'r0', 'r0']);
});
