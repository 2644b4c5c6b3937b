import { expect, it } from 'vitest';
import { labs } from '../labs';
import { machinesOfBuiltin } from './tour';

const arrows = ({ states, transitions }) =>
  transitions.map(({ from, to }) => `${states[from]}>${states[to]}`);

it.each(labs.flatMap(({ builtins }) => builtins.map(({ name }) => name)))(
  'finds a way into and out of every state of %s',
  async (name) => {
    const machines = await machinesOfBuiltin(name);
    expect(machines.length === 0).toBe(name === 'shift-registers');
    for (const { states, transitions, initial } of machines) {
      const moves = transitions.filter(({ from, to }) => from !== to);
      expect(states.filter((_, state) => !moves.some(({ from }) => from === state))).toEqual([]);
      expect(states.filter((_, state) => state !== initial && !moves.some(({ to }) => to === state))).toEqual(
        [],
      );
    }
  },
);

it("finds the rare transitions, and none of a reset's", async () => {
  const [machine] = await machinesOfBuiltin('single-fsm');
  const found = arrows(machine);
  expect(found.filter((arrow) => arrow.endsWith('>START'))).toEqual(['START>START', 'DONE>START']);
  expect(found.filter((arrow) => /^C\d\d>WRITE_LOADER|^CONVERSION>/.test(arrow))).toHaveLength(8);
  expect(arrows((await machinesOfBuiltin('bit-serial'))[1])).toContain('COUNT_BIT>RESET');
});
