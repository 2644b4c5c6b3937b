import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawMachine } from './drawing';
import { placeOnGrid } from './placement';

const machines = fc.integer({ min: 1, max: 24 }).chain((count) => {
  const state = fc.nat(count - 1);
  return fc.record({
    states: fc.array(fc.stringMatching(/^[A-Z_]{1,24}$/), { minLength: count, maxLength: count }),
    transitions: fc.uniqueArray(fc.record({ from: state, to: state }), {
      selector: JSON.stringify,
      maxLength: 2 * count,
    }),
    initial: state,
  });
});

it('draws any machine inside its frame, with no state over another', () => {
  const property = fc.property(machines, (machine) => {
    const { boxes, arrows, entry, width, height } = drawMachine(machine);
    expect(boxes.map(({ lines }) => lines.join(''))).toEqual(machine.states);
    expect(arrows).toHaveLength(machine.transitions.length);
    expect(JSON.stringify([arrows, entry])).not.toMatch(/NaN|Infinity|null/);
    for (const box of boxes) {
      expect(Math.min(box.x, width - box.x)).toBeGreaterThan(box.width / 2);
      expect(Math.min(box.y, height - box.y)).toBeGreaterThan(box.height / 2);
      const touching = boxes.filter(
        ({ x, y, ...size }) =>
          2 * Math.abs(x - box.x) <= size.width + box.width &&
          2 * Math.abs(y - box.y) <= size.height + box.height,
      );
      expect(touching).toEqual([box]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

it('lays a loop out with each state beside the next', () => {
  const links = Array.from({ length: 8 }, (_, node) => [node, (node + 1) % 8]);
  const cells = placeOnGrid({ nodes: 8, links, first: 0 }, 4, 3);
  const lengths = links.map(
    ([a, b]) => Math.abs(cells[a].column - cells[b].column) + Math.abs(cells[a].row - cells[b].row),
  );
  expect(lengths).toEqual(Array(8).fill(1));
});
