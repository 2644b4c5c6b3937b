import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { runSideBySide } from './side-by-side.mjs';

test('steps run two at a time, and one waits while another holds what it needs', async () => {
  const steps = [
    { name: 'a', holds: 'display', turns: 9 },
    { name: 'b', holds: 'display', turns: 1 },
    { name: 'c', turns: 1 },
    { name: 'd', turns: 1 },
  ];
  const events = [];
  await runSideBySide(steps, 2, async ({ name, turns }) => {
    events.push(`+${name}`);
    for (let count = 0; count < turns; count++) await turn();
    events.push(`-${name}`);
  });
  expect(events.join(' ')).toBe('+a +c -c +d -d -a +b -b');
});
