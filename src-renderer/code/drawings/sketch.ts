// Drawings as plain lists of shapes, which the panel shows and svg-file.ts saves.

export type Tone =
  | 'ink'
  | 'muted'
  | 'faint'
  | 'paper'
  | 'lit'
  | 'litSoft'
  | 'onLit'
  | 'right'
  | 'rightSoft'
  | 'wrong'
  | 'wrongSoft';

export type Point = readonly [x: number, y: number];

export interface Shape {
  tag: 'path' | 'rect' | 'circle' | 'text';
  attributes: Record<string, string | number | undefined>;
  fill?: Tone;
  stroke?: Tone;
  text?: string;
  title?: string;
  /** Makes the shape a toggle button. */
  toggle?: { index: number; label: string; pressed: boolean };
}

export interface Drawing {
  title: string;
  x: number;
  y: number;
  width: number;
  height: number;
  shapes: Shape[];
}

export interface Pen {
  tone?: Tone;
  width?: number;
  dashed?: boolean;
  arrow?: boolean;
  /** What the line stands for. Viewers show it as a tooltip. */
  title?: string;
}

export interface Lettering {
  tone?: Tone;
  size?: number;
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
  /** Words rather than bits. */
  prose?: boolean;
  /** Clears the lines behind it. */
  backed?: boolean;
}

export interface Paint {
  fill?: Tone;
  stroke?: Tone;
  width?: number;
}

const MARGIN = 10;
const ARROW = 7;
export const ADDER_RADIUS = 8;

const round = (value: number): number => Math.round(value * 10) / 10;
const spell = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${round(x)} ${round(y)}`).join(' ');

/** Close enough for layout: a fixed-pitch character is 0.6 of its size, and prose averages less. */
export const widthOf = (text: string, size = 12): number => 0.6 * size * text.length;

export function toward([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const scale = distance / (Math.hypot(toX - x, toY - y) || 1);
  return [x + (toX - x) * scale, y + (toY - y) * scale];
}

/**
 * Shapes are drawn in the order given, anywhere on the plane. Arrowheads and baselines are worked out here, since
 * word processors ignore SVG's markers and baseline settings.
 */
export class Sketch {
  private readonly shapes: Shape[] = [];
  private readonly bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

  get bottom(): number {
    return this.bounds.bottom;
  }

  get left(): number {
    return this.bounds.left;
  }

  line(points: readonly Point[], pen: Pen = {}): void {
    this.stroke('L', points, pen);
  }

  /** A Bézier curve, of three points or four. */
  curve(points: readonly Point[], pen: Pen = {}): void {
    this.stroke(points.length === 3 ? 'Q' : 'C', points, pen);
  }

  box([x, y]: Point, width: number, height: number, paint: Paint, radius = 3): Shape {
    const [left, top] = [x - width / 2, y - height / 2];
    this.cover([left, top], [left + width, top + height]);
    return this.paint(
      'rect',
      { x: round(left), y: round(top), width: round(width), height, rx: radius },
      paint,
    );
  }

  circle([x, y]: Point, r: number, paint: Paint): void {
    this.cover([x - r, y - r], [x + r, y + r]);
    this.paint('circle', { cx: round(x), cy: round(y), r }, paint);
  }

  adder([x, y]: Point): void {
    this.circle([x, y], ADDER_RADIUS, { fill: 'paper', stroke: 'ink' });
    for (const [dx, dy] of [
      [ADDER_RADIUS, 0],
      [0, ADDER_RADIUS],
    ]) {
      this.line([
        [x - dx, y - dy],
        [x + dx, y + dy],
      ]);
    }
  }

  /** Centred on `y`. */
  text([x, y]: Point, text: string, lettering: Lettering = {}): void {
    const { tone = 'ink', size = 12, anchor = 'middle', bold, prose, backed } = lettering;
    const width = widthOf(text, size) * (prose ? 0.92 : 1);
    const left = x - { start: 0, middle: width / 2, end: width }[anchor];
    if (backed) this.box([left + width / 2, y], width + 4, size + 2, { fill: 'paper' });
    this.cover([left, y - size / 2], [left + width, y + size / 2]);
    const attributes = {
      x: round(x),
      y: round(y + 0.36 * size),
      'font-size': size,
      'font-weight': bold ? 700 : undefined,
      'font-family': prose
        ? "'Inter Variable', Helvetica, Arial, sans-serif"
        : "'JetBrains Mono Variable', Consolas, 'DejaVu Sans Mono', Menlo, monospace",
      'text-anchor': anchor,
    };
    this.shapes.push({ tag: 'text', attributes, fill: tone, text });
  }

  /** Makes the drawing reach these points, so that its size holds still while its contents change. */
  cover(...points: Point[]): void {
    const { bounds } = this;
    for (const [x, y] of points) {
      [bounds.left, bounds.right] = [Math.min(bounds.left, x), Math.max(bounds.right, x)];
      [bounds.top, bounds.bottom] = [Math.min(bounds.top, y), Math.max(bounds.bottom, y)];
    }
  }

  finish(title: string): Drawing {
    const { left, top, right, bottom } = this.bounds;
    const [x, y] = [Math.floor(left - MARGIN), Math.floor(top - MARGIN)];
    const [width, height] = [Math.ceil(right + MARGIN) - x, Math.ceil(bottom + MARGIN) - y];
    return { title, x, y, width, height, shapes: this.shapes };
  }

  private paint(
    tag: Shape['tag'],
    attributes: Shape['attributes'],
    { fill, stroke, width = 1.25 }: Paint,
  ): Shape {
    const shape = { tag, attributes: { ...attributes, 'stroke-width': stroke && width }, fill, stroke };
    this.shapes.push(shape);
    return shape;
  }

  private stroke(command: string, points: readonly Point[], pen: Pen): void {
    const { tone = 'ink', width = 1.25, dashed, arrow, title } = pen;
    const [before, tip] = points.slice(-2);
    const end = arrow ? toward(tip, before, ARROW + width - 1) : tip;
    const d = `M${spell(points.slice(0, 1))}${command}${spell([...points.slice(1, -1), end])}`;
    this.cover(...(command === 'L' ? points : [points[0], tip]));
    const attributes = { d, 'stroke-dasharray': dashed ? '5 3.5' : undefined, 'stroke-linejoin': 'round' };
    this.paint('path', attributes, { stroke: tone, width }).title = title;
    if (!arrow) return;
    const [dx, dy] = [0.45 * (tip[1] - end[1]), 0.45 * (end[0] - tip[0])];
    const head = spell([tip, [end[0] + dx, end[1] + dy], [end[0] - dx, end[1] - dy]]);
    this.paint('path', { d: `M${head}Z` }, { fill: tone });
  }
}
