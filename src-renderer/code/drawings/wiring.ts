// The parts of a circuit. A wire or a stage that holds a 1 is lit.
import { ADDER_RADIUS, toward, type Pen, type Point, type Sketch } from './sketch';

export const STAGE = { width: 40, height: 32 };

/** Inputs and outputs are numbered from 1. */
export const subscript = (index: number): string => '₁₂₃₄₅₆₇₈'[index];

export const wirePen = (bit: number, arrow = true): Pen =>
  bit ? { tone: 'lit', width: 2.25, arrow } : { tone: 'ink', arrow };

export function drawStage(sketch: Sketch, centre: Point, bit: number): void {
  sketch.box(centre, STAGE.width, STAGE.height, { fill: bit ? 'litSoft' : 'paper', stroke: 'ink' }, 0);
  sketch.text(centre, String(bit), { size: 15, bold: bit === 1, tone: bit ? 'lit' : 'ink' });
}

/** A place where a wire is tapped. */
export interface Tap {
  at: Point;
  bit: number;
  /** What is tapped, such as `u[k−1]`. */
  name: string;
}

/** Sums taps, in the order given, on a rail of adders at height `y`. The sum goes on through `onward`, and is returned. */
export function drawSum(sketch: Sketch, taps: Tap[], y: number, onward: Point[]): number {
  let sum = 0;
  let trail: Point[] = [];
  for (const [index, { at, bit, name }] of taps.entries()) {
    const node: Point = [at[0], y];
    if (index === 0) {
      sketch.line([at, node], { ...wirePen(bit, false), title: name });
    } else {
      sketch.line([...trail, toward(node, trail[0], ADDER_RADIUS)], wirePen(sum));
      sketch.line([at, toward(node, at, ADDER_RADIUS)], { ...wirePen(bit), title: name });
      sketch.adder(node);
    }
    sketch.circle(at, 2.75, { fill: bit ? 'lit' : 'ink' });
    const next: Point = [taps[index + 1]?.at[0] ?? onward[0][0], y];
    trail = [index === 0 ? node : toward(node, next, ADDER_RADIUS)];
    sum ^= bit;
  }
  if (taps.length > 0) sketch.line([...trail, ...onward], wirePen(sum));
  return sum;
}
