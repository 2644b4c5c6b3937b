import { Shape } from '@shared/waves/slice';
import { fontOf, ROW_HEIGHT, type Colour, type SignalLane, type Surface } from './frame';
import { fitLabel, roomIn } from './labels';

const INSET = 4;
const SLANT = 2.5;

interface Style {
  colour?: Colour;
  /** The opacity of its fill. */
  fill: number;
  dash?: number[];
}

/** X, U and Z differ in outline and in their letter, not in colour alone. */
const STYLES: Partial<Record<Shape, Style>> = {
  [Shape.high]: { fill: 0.14 },
  [Shape.weakLow]: { fill: 0, dash: [2, 2] },
  [Shape.weakHigh]: { fill: 0.07, dash: [2, 2] },
  [Shape.value]: { fill: 0.08 },
  [Shape.X]: { colour: 'error', fill: 0.24 },
  [Shape.U]: { colour: 'series-4', fill: 0.08, dash: [3, 2] },
  [Shape.Z]: { colour: 'warning', fill: 0 },
  [Shape.busy]: { fill: 0.45 },
  [Shape.busyUndefined]: { colour: 'error', fill: 1 },
};

const isLow = (shape: number): boolean => shape === Shape.low || shape === Shape.weakLow;
const isHigh = (shape: number): boolean => shape === Shape.high || shape === Shape.weakHigh;

function hexagon(path: Path2D, from: number, to: number, high: number, low: number): void {
  const slant = Math.min(SLANT, (to - from) / 2);
  const middle = (high + low) / 2;
  path.moveTo(from, middle);
  path.lineTo(from + slant, high);
  path.lineTo(to - slant, high);
  path.lineTo(to, middle);
  path.lineTo(to - slant, low);
  path.lineTo(from + slant, low);
  path.closePath();
}

/** Draws a row with one stroke and one fill for each shape that it has, however many stretches have it. */
export function paintSignal(surface: Surface, { slice, colour, bus, names }: SignalLane, top: number): void {
  const { context, frame, left, right, crisp } = surface;
  const { palette } = frame;
  const [high, low] = [crisp(top + INSET), crisp(top + ROW_HEIGHT - INSET - 1)];
  const middle = crisp((high + low) / 2);
  // The last value of a file has no length of its own, so it runs on into the margin.
  const end = frame.periodPs ? Math.min(surface.xAt(frame.endFs), right + SLANT) : right + SLANT;
  const paths = new Map<Shape, { line: Path2D; area: Path2D }>();
  const labels: { text: string; x: number; width: number; shape: Shape }[] = [];
  context.font = fontOf(palette);
  const characterWidth = context.measureText('0').width;

  slice.shapes.forEach((code, index) => {
    const shape = code as Shape;
    const start = surface.xOf(slice.starts[index]);
    const from = crisp(Math.max(start, left - SLANT - 1));
    const to = crisp(index + 1 < slice.starts.length ? surface.xOf(slice.starts[index + 1]) : end);
    if (shape === Shape.none || to < from) return;
    const { line, area } = paths.get(shape) ?? { line: new Path2D(), area: new Path2D() };
    paths.set(shape, { line, area });

    if (isLow(shape) || isHigh(shape)) {
      const [y, other] = isHigh(shape) ? [high, low] : [low, high];
      const before = slice.shapes[index - 1];
      const wasOther = isHigh(shape) ? isLow(before) : isHigh(before);
      line.moveTo(from, wasOther ? other : before >= Shape.X ? middle : y);
      line.lineTo(from, y);
      line.lineTo(to, y);
      if (slice.shapes[index + 1] >= Shape.X) line.lineTo(to, middle);
      if (isHigh(shape)) area.rect(from, high, to - from, low - high);
      return;
    }
    if (shape === Shape.event) {
      hexagon(line, from - SLANT, from + SLANT, high, low);
      return;
    }
    if (shape >= Shape.busy) {
      // An undefined value in a busy stretch stands taller than the rest.
      const extra = shape === Shape.busyUndefined ? 2 : 0;
      for (const path of [line, area]) path.rect(from, high - extra, to - from, low - high + 2 * extra);
      return;
    }

    const [seenFrom, seenTo] = [Math.max(from, left), Math.min(to, right)];
    const width = seenTo - seenFrom - 3;
    const text = fitLabel(slice.labels[index], roomIn(width, characterWidth), names);
    const x = (seenFrom + seenTo) / 2;
    if (text) labels.push({ text, x, width, shape });
    if (shape === Shape.Z && !(bus && /[^Z]/.test(slice.labels[index]))) {
      const gap = text ? (text.length * characterWidth) / 2 + 3 : 0;
      for (const [a, b] of [
        [from, Math.max(x - gap, from)],
        [Math.min(x + gap, to), to],
      ]) {
        line.moveTo(a, middle);
        line.lineTo(b, middle);
      }
    } else {
      for (const path of [line, area]) hexagon(path, from, to, high, low);
    }
  });

  for (const [shape, { line, area }] of paths) {
    const style = STYLES[shape] ?? { fill: 0 };
    context.fillStyle = context.strokeStyle = palette[style.colour ?? colour];
    context.globalAlpha = style.fill;
    if (style.fill > 0) context.fill(area);
    context.globalAlpha = 1;
    context.setLineDash(style.dash ?? []);
    context.stroke(line);
  }
  context.setLineDash([]);
  for (const { text, x, width, shape } of labels) {
    context.fillStyle = palette[STYLES[shape]?.colour ?? 'text'];
    context.fillText(text, x, middle + 0.5, width);
  }
}
