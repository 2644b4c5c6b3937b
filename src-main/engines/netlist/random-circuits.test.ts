// Seeded random circuits on the engine, against an evaluator that takes one gate and one case at a time.
import { expect, test } from 'vitest';
import { Random } from '@shared/random';
import { neverCancelled } from '../../check/session';
import { samplesOf } from '../../testing/netlist';
import { Graph, not, ONE, ZERO } from './gates/graph';
import { netlistPlayer } from './player';

const [INPUTS, OUTPUTS] = [5, 12];
/** The first nets are the two constants, the clock, then the inputs. */
const [LOW, HIGH, CLOCK] = [0, 1, 2];

const truth = {
  not: (a) => 1 - a,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  mux: (a, b, c) => (a ? b : c),
};

/** Nets by number. A gate reads earlier nets only, while what remembers may read any. */
function randomDesign(random) {
  const pick = (list) => list[random.below(list.length)];
  const nets = [{}, {}, { variable: true }];
  const add = (net) => nets.push(net) - 1;
  const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const stored = () => add({ variable: true, start: random.below(2) });
  const inputs = several(INPUTS, () => add({ variable: true }));
  const registers = several(4 + random.below(24), stored);
  const data = [LOW, HIGH, ...inputs, ...registers];
  const logic = (count) =>
    several(count, () =>
      data.push(add({ op: pick([...Object.keys(truth), 'xor']), reads: several(3, () => pick(data)) })),
    );

  // A latch reads only what came before it, so nothing oscillates.
  const latches = several(pick([0, 0, 3]), () => {
    logic(8);
    const [open, d, q] = [pick([CLOCK, ...data]), pick(data), stored()];
    data.push(q);
    return { q, next: add({ op: 'mux', reads: [open, d, q] }) };
  });
  logic(20 + random.below(150));

  const falling = add({ op: 'not', reads: [CLOCK] });
  const gated = add({ op: 'and', reads: [CLOCK, pick(inputs)] });
  const rare = () => add({ op: 'and', reads: [pick(inputs), pick(registers)] });
  const [enables, resets] = [
    [HIGH, rare(), rare(), pick(data)],
    [LOW, LOW, inputs[0]],
  ];
  const flipFlops = registers.map((q, index) => {
    const [loads, earlier] = [pick(enables), registers[random.below(index)]];
    return {
      q,
      clock: pick([CLOCK, CLOCK, CLOCK, falling, gated, index > 0 ? earlier : CLOCK]),
      loads,
      d: add({ op: 'mux', reads: [loads, pick(data.slice(-20)), q] }),
      force: pick(resets),
      forced: pick([LOW, HIGH, inputs[1]]),
    };
  });
  const outputs = several(OUTPUTS, () => add({ op: 'xor', reads: [pick(registers), pick(data)] }));
  return { nets, inputs, latches, flipFlops, outputs };
}

/** The outputs just before each rising edge, for inputs that change with the falling one. */
function evaluate({ nets, inputs, latches, flipFlops, outputs }, words) {
  const values = nets.map(({ start = 0 }, net) => (net === HIGH ? 1 : start));
  const followLogic = () =>
    nets.forEach(
      ({ op, reads }, net) =>
        op && (values[net] = truth[op](values[reads[0]], values[reads[1]], values[reads[2]])),
    );
  followLogic();
  let levels = flipFlops.map(({ clock }) => values[clock]);

  function settle() {
    for (let changed = true; changed;) {
      followLogic();
      const updates = [
        ...latches.map(({ q, next }) => [q, values[next]]),
        ...flipFlops.map(({ q, clock, d, force, forced }, index) => {
          const rose = values[clock] > levels[index];
          return [q, values[values[force] ? forced : rose ? d : q]];
        }),
      ];
      levels = flipFlops.map(({ clock }) => values[clock]);
      changed = updates.some(([q, value]) => values[q] !== value);
      for (const [q, value] of updates) values[q] = value;
    }
  }

  settle();
  return words.map((word) => {
    inputs.forEach((net, bit) => (values[net] = (word >> bit) & 1));
    values[CLOCK] = 0;
    settle();
    const seen = outputs.reduce((sum, net, bit) => sum | (values[net] << bit), 0);
    values[CLOCK] = 1;
    settle();
    return seen;
  });
}

function circuitOf({ nets, inputs, latches, flipFlops, outputs }) {
  const graph = new Graph();
  const bits = [ZERO, ONE];
  for (const { op, reads } of nets.slice(CLOCK)) {
    const operands = reads?.map((net) => bits[net]);
    bits.push(op === undefined ? graph.variable() : op === 'not' ? not(operands[0]) : graph[op](...operands));
  }
  const stored = (part) => ({
    ...Object.fromEntries(Object.entries(part).map(([field, net]) => [field, bits[net]])),
    start: nets[part.q].start,
  });
  const port = (name, wires) => ({ name, bits: wires.map((net) => bits[net]) });
  return {
    gates: graph.gates,
    inputs: [port('clk', [CLOCK]), port('x', inputs)],
    outputs: [{ ...port('y', outputs), floats: outputs.map(() => ZERO) }],
    flipFlops: flipFlops.map(stored),
    loops: latches.map(stored),
    signals: [],
  };
}

const socket = {
  periodPs: 1000,
  pins: [
    { role: 'x', direction: 'in', width: INPUTS },
    { role: 'y', direction: 'out', width: OUTPUTS, watched: true },
  ],
};

async function play(design, key, runs, continues = false) {
  const player = netlistPlayer({
    key,
    circuit: circuitOf(design),
    socket,
    wiring: { clock: 'clk', pins: ['x', 'y'] },
  });
  const scripts = runs.map((words, index) => ({
    steps: words.flatMap((value) => [
      { op: 'drive', pin: 0, value },
      { op: 'wait', clocks: 1 },
    ]),
    continues: continues && index > 0,
  }));
  const played = [];
  for await (const observation of player.play(scripts, neverCancelled()))
    played.push(samplesOf(observation, 1));
  return played;
}

const randomRuns = (random, count) =>
  Array.from({ length: count }, () =>
    Array.from({ length: 1 + random.below(20) }, () => random.below(2 ** INPUTS)),
  );

test('every lane does what the plain evaluator does', async () => {
  const outputsSeen = new Set();
  for (let seed = 0; seed < 120; seed++) {
    const random = new Random(seed);
    const design = randomDesign(random);
    // With few lanes, whole clocks pass in which none enables a register.
    const runs = randomRuns(random, seed % 8 === 0 ? 140 : 1 + (seed % 3));
    const expected = runs.map((words) => evaluate(design, words));
    expect(await play(design, `lanes ${seed}`, runs), `seed ${seed}`).toEqual(expected);
    for (const value of expected.flat()) outputsSeen.add(value);
  }
  expect(outputsSeen.size).toBeGreaterThan(1000);
});

test('scripts that continue one another play as one long run, whichever lanes they are in', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const random = new Random(seed, 1);
    const design = randomDesign(random);
    const runs = randomRuns(random, 150);
    const played = await play(design, `soak ${seed}`, runs, true);
    expect(played.flat(), `seed ${seed}`).toEqual(evaluate(design, runs.flat()));
  }
});
