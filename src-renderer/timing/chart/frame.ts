import type { Slice } from '@shared/waves/slice';
import { token } from '@/core/theme';
import type { Box } from '../decoded';
import type { Span } from '../span';

export const ROW_HEIGHT = 22;
export const RULER_HEIGHT = 24;
/** The width, in CSS pixels, within which two changes are drawn as one busy stretch. */
export const COLUMN_WIDTH = 2;

const colours = [
  'surface',
  'sunken',
  'selected',
  'border',
  'border-strong',
  'text',
  'muted',
  'accent',
  'on-accent',
  'pass',
  'error',
  'error-soft',
  'warning',
  'series-1',
  'series-2',
  'series-3',
  'series-4',
] as const;
export type Colour = (typeof colours)[number];
export type Palette = Record<Colour | 'mono', string>;

export const readPalette = (): Palette =>
  Object.fromEntries([...colours, 'mono'].map((name) => [name, token(`--${name}`)])) as Palette;

export const fontOf = (palette: Palette, weight = 400): string => `${weight} 11px ${palette.mono}`;

export interface SignalLane {
  slice: Slice;
  colour: Colour;
  /** Drawn between two rails, rather than as a level. */
  bus: boolean;
  /** Its labels are names, which can be shortened to their initials. */
  names: boolean;
}

/** One row of the chart, `top` pixels under the ruler. */
export type Lane = { top: number; tint?: Colour } & (SignalLane | { boxes: readonly Box[] });

/** Everything that one picture of the chart shows. */
export interface Frame {
  span: Span;
  endFs: bigint;
  /** For a replayed case, whose ruler counts clocks. */
  periodPs?: number;
  lanes: Lane[];
  /** The clocks at which a rule was broken. */
  faults: number[];
  cursor: bigint;
  mark?: bigint;
  /** What a drag along the ruler has covered. */
  dragged?: Span;
  palette: Palette;
}

/** A frame with a place on a canvas. */
export interface Surface {
  context: CanvasRenderingContext2D;
  frame: Frame;
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** From femtoseconds after the left edge to pixels. */
  xOf(offset: number): number;
  /** The same for a time, kept near the canvas so that lines stay sharp at any zoom. */
  xAt(time: bigint): number;
  /** The middle of the device pixel that a thin line at this position would cover. */
  crisp(position: number): number;
}
