// The encoder as a circuit, during one clock. The registers lie in a row, and each output has a rail of adders.
import { branchOf, parity, type Code } from '@shared/coding/convolutional';
import { delaysOf, notationsOf, type Register } from '@shared/coding/generators';
import { diagramSays as say } from '@shared/messages/code-panel';
import { ADDER_RADIUS, Sketch, type Drawing, type Point } from './sketch';
import { finish, type Walk } from './walk';
import { drawStage, drawSum, STAGE, subscript, wirePen, type Tap } from './wiring';

const FIRST_RAIL = 62;
const RAIL_PITCH = 38;
/** Rails on one side tap a wire at different places, so that no tap runs through another's adder. */
const TAP_PITCH = 15;
/** A wire between stages that nothing taps. */
const BARE_WIRE = 18;

/** A register where it is drawn. */
interface Placed {
  /** The wire that carries the bit of this many clocks ago, tapped in this slot. */
  tap(delay: number, slot: number): Tap;
  /** The input itself, before any feedback. */
  input(slot: number): Tap;
  right: number;
}

/** The height of each output's rail. Feedback takes the place above the registers. */
function railsOf({ n, registers }: Code): { y: number; slot: number }[] {
  const above = registers[0].feedback === undefined ? Math.floor(n / 2) : 0;
  return Array.from({ length: n }, (_, output) => {
    const slot = output < above ? above - 1 - output : output - above;
    return { slot, y: (output < above ? -1 : 1) * (FIRST_RAIL + slot * RAIL_PITCH) };
  });
}

interface Contents {
  suffix: string;
  input: number;
  held: number;
}

function drawRegister(
  sketch: Sketch,
  register: Register,
  contents: Contents,
  left: number,
  slots: number,
): Placed {
  const { stages, feedback } = register;
  const { suffix, input, held } = contents;
  const loop = feedback === undefined ? [] : delaysOf(feedback, stages).slice(1).reverse();
  const gap = 18 + slots * TAP_PITCH;
  const adder = left + gap + ADDER_RADIUS + 4;
  const first = loop.length > 0 ? adder + ADDER_RADIUS : left;
  const window = ((input ^ parity(held & (feedback ?? 0))) << stages) | held;
  const tapped = register.generators.reduce((all, taps) => all | taps, feedback ?? 0);
  const wireLength = (delay: number): number => ((tapped >> (stages - delay)) & 1 ? gap : BARE_WIRE);
  const wireStart = (delay: number): number =>
    delay === 0 ? first : wireStart(delay - 1) + wireLength(delay - 1) + STAGE.width;
  const tapAt = (start: number, slot: number): Point => [start + 12 + slot * TAP_PITCH, 0];
  const letter = `${loop.length > 0 ? 'w' : 'u'}${suffix}`;
  const tap = (delay: number, slot: number): Tap => ({
    at: tapAt(wireStart(delay), slot),
    bit: (window >> (stages - delay)) & 1,
    name: delay === 0 ? letter : `${letter}[−${delay}]`,
  });

  sketch.text([left - 6, 0], `u${suffix} = ${input}`, { anchor: 'end', size: 14 });
  for (let delay = 0; delay < stages; delay++) {
    const end = wireStart(delay) + wireLength(delay);
    const { bit, name } = tap(delay + 1, 0);
    sketch.line(
      [
        [wireStart(delay), 0],
        [end, 0],
      ],
      wirePen(tap(delay, 0).bit),
    );
    drawStage(sketch, [end + STAGE.width / 2, 0], bit);
    sketch.text([end + STAGE.width / 2, -STAGE.height / 2 - 10], name, { size: 11, tone: 'muted' });
  }
  // The last wire leads only to its taps, each of which draws it that far.
  const reaching = (delay: number, slot: number): Tap => {
    const found = tap(delay, slot);
    if (delay === stages) sketch.line([[wireStart(delay), 0], found.at], wirePen(found.bit, false));
    return found;
  };
  if (loop.length > 0) {
    sketch.line(
      [
        [left, 0],
        [adder - ADDER_RADIUS, 0],
      ],
      wirePen(input),
    );
    const taps = loop.map((delay) => reaching(delay, 0));
    drawSum(sketch, taps, -FIRST_RAIL, [
      [adder, -FIRST_RAIL],
      [adder, -ADDER_RADIUS],
    ]);
    sketch.adder([adder, 0]);
  }
  return {
    tap: reaching,
    input: (slot) =>
      loop.length > 0 ? { at: tapAt(left, slot), bit: input, name: `u${suffix}` } : reaching(0, slot),
    right: wireStart(stages) + gap,
  };
}

export function blockDiagram(walk: Walk): Drawing {
  const { code, path, step, language } = walk;
  const { from, input } = path[step - 1] ?? branchOf(code, 0, 0);
  const sketch = new Sketch();
  const rails = railsOf(code);
  const slots = Math.max(...rails.map(({ slot }) => slot)) + 1;
  let [left, below] = [0, code.memory];
  const placed = code.registers.map((register, row) => {
    below -= register.stages;
    const contents = {
      suffix: code.k > 1 ? subscript(row) : '',
      input: (input >> (code.k - 1 - row)) & 1,
      held: (from >> below) & ((1 << register.stages) - 1),
    };
    const drawn = drawRegister(sketch, register, contents, left, slots);
    left = drawn.right + 64;
    return drawn;
  });

  const right = left - 44;
  rails.forEach(({ y, slot }, output) => {
    // A generator equal to the feedback undoes it: that output is the input itself.
    const taps = code.registers.flatMap(({ stages, generators, feedback }, row) =>
      generators[output] === feedback
        ? [placed[row].input(slot)]
        : delaysOf(generators[output], stages).map((delay) => placed[row].tap(delay, slot)),
    );
    const bit = drawSum(sketch, taps, y, [[right, y]]);
    const generators = code.registers.map((each) => notationsOf(each.generators[output], each.stages).octal);
    sketch.text([right + 6, y], `c${subscript(output)} = ${bit}`, { anchor: 'start', size: 14 });
    const caption = say.generator({ octal: generators.join('; ') })[language];
    sketch.text([right + 6, y + 16], caption, { anchor: 'start', size: 11, tone: 'muted', prose: true });
  });
  const clock = step > 0 ? [{ text: say.atClock({ step, total: path.length }) }] : [];
  return finish(sketch, walk, say.block(), [{ text: say.carriesOne(), pen: wirePen(1, false) }, ...clock]);
}
