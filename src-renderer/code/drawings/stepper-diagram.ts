// The recursive lab's two shift registers, with their taps summed on a rail between them.
import type { TapVectors } from '@shared/labs/recursive-encoder';
import type { StepperRow } from '@shared/labs/stepper';
import { diagramSays as say } from '@shared/messages/code-panel';
import type { Language } from '@shared/messages/text';
import { Sketch, type Drawing } from './sketch';
import { drawStage, drawSum, STAGE, wirePen, type Tap } from './wiring';

const RAIL = 54;

/** `side` is -1 above the rail and 1 below it. `first` is the age of the bit in the first stage. */
function drawRegister(
  sketch: Sketch,
  { letter, stages, vector, first }: { letter: string; stages: string; vector: string; first: number },
  left: number,
  side: number,
): Tap[] {
  return [...stages].flatMap((digit, stage) => {
    const [x, bit, age] = [left + (stage + 0.5) * STAGE.width, Number(digit), first + stage];
    const index = age === 0 ? 'k' : `k−${age}`;
    drawStage(sketch, [x, side * RAIL], bit);
    sketch.text([x, side * (RAIL + STAGE.height / 2 + 10)], index, { size: 11, tone: 'muted' });
    const tap: Tap = { at: [x, side * (RAIL - STAGE.height / 2)], bit, name: `${letter}[${index}]` };
    return vector[stage] === '1' ? [tap] : [];
  });
}

export function stepperDiagram(row: StepperRow, taps: TapVectors, language: Language): Drawing {
  const sketch = new Sketch();
  // Half a stage apart, so that the adders of the two never meet.
  const leftC = STAGE.width / 2;
  const tapped = [
    ...drawRegister(sketch, { letter: 'a', stages: row.registerA, vector: taps.a, first: 0 }, 0, -1),
    ...drawRegister(sketch, { letter: 'c', stages: row.registerC, vector: taps.c, first: 1 }, leftC, 1),
  ].sort((a, b) => a.at[0] - b.at[0]);
  const turn = Math.max(taps.a.length * STAGE.width, leftC + taps.c.length * STAGE.width) + 16;
  const right = turn + 24;
  const [input, label] = [Number(row.input), { size: 14, anchor: 'start' } as const];

  sketch.text([-34, -RAIL], 'x', { ...label, anchor: 'end' });
  sketch.line(
    [
      [-28, -RAIL],
      [0, -RAIL],
    ],
    wirePen(input),
  );
  const [top, over] = [-RAIL - STAGE.height / 2, -RAIL - 46];
  sketch.line(
    [
      [STAGE.width - 8, top],
      [STAGE.width - 8, over],
      [right, over],
    ],
    wirePen(input),
  );
  sketch.text([right + 6, over], `a_k = ${row.systematic}`, label);

  const parity = drawSum(sketch, tapped, 0, [[right, 0]]);
  sketch.text([right + 6, 0], `c_k = ${parity}`, label);
  const under = RAIL + 46;
  sketch.line(
    [
      [turn, 0],
      [turn, under],
      [-10, under],
      [-10, RAIL],
      [leftC, RAIL],
    ],
    wirePen(parity),
  );
  sketch.circle([turn, 0], 2.75, { fill: parity ? 'lit' : 'ink' });

  const name = { ...label, size: 13, bold: true, prose: true };
  sketch.text([taps.a.length * STAGE.width + 8, -RAIL], 'A', name);
  sketch.text([-18, RAIL], 'C', { ...name, anchor: 'end' });
  return sketch.finish(say.shiftRegisters()[language]);
}
