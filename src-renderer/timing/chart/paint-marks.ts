// What lies under and over the rows: tints, faults and cursors.
import { formatDuration } from '@shared/waves/time';
import { clockAt, edgeOf, spanOfClocks } from '../clocks';
import type { Span } from '../span';
import { fontOf, ROW_HEIGHT, RULER_HEIGHT, type Colour, type Frame, type Surface } from './frame';

const FLAG_HEIGHT = 17;

/** A line down the chart, with a flag on the ruler. */
export interface Marker {
  time: bigint;
  text: string;
  colour: Colour;
  dash: number[];
}

/** Those in view, in the order of drawing: faults, the second cursor, the cursor. */
export function markersOf({ cursor, mark, faults, periodPs, span }: Frame): Marker[] {
  const name = (time: bigint): string => (periodPs ? String(clockAt(time, periodPs)) : formatDuration(time));
  const markers = faults.map((clock): Marker => ({
    time: edgeOf(clock, periodPs ?? 1),
    text: `✕ ${clock}`,
    colour: 'error',
    dash: [2, 3],
  }));
  if (mark !== undefined)
    markers.push({ time: mark, text: `B ${name(mark)}`, colour: 'series-3', dash: [5, 3] });
  const faulty = periodPs !== undefined && faults.includes(clockAt(cursor, periodPs));
  const text = `${faulty ? '✕ ' : ''}${mark === undefined ? '' : 'A '}${name(cursor)}`;
  markers.push({ time: cursor, text, colour: faulty ? 'error' : 'accent', dash: [] });
  return markers.filter(({ time }) => span.from <= time && time <= span.to);
}

function band(surface: Surface, { from, to }: Span, colour: Colour, opacity: number): void {
  const { context, frame, top, bottom } = surface;
  context.fillStyle = frame.palette[colour];
  context.globalAlpha = opacity;
  context.fillRect(surface.xAt(from), top, surface.xAt(to) - surface.xAt(from), bottom - top);
  context.globalAlpha = 1;
}

export function paintUnder(surface: Surface): void {
  const { context, frame, left, right, top } = surface;
  const { palette, periodPs, span } = frame;
  if (frame.endFs < span.to) band(surface, { from: frame.endFs, to: span.to }, 'border', 0.4);
  for (const { top: y, tint } of frame.lanes) {
    if (!tint) continue;
    context.fillStyle = palette[tint];
    context.globalAlpha = 0.55;
    context.fillRect(left, top + y, right - left, ROW_HEIGHT);
    context.globalAlpha = 1;
  }
  if (periodPs === undefined) return;
  const present = clockAt(frame.cursor, periodPs);
  for (const clock of frame.faults) band(surface, spanOfClocks(clock, clock, periodPs), 'error', 0.12);
  if (!frame.faults.includes(present))
    band(surface, spanOfClocks(present, present, periodPs), 'accent', 0.09);
}

function flag(surface: Surface, x: number, text: string, colour: Colour): void {
  const { context, frame, left, right, top } = surface;
  context.font = fontOf(frame.palette, 600);
  const width = context.measureText(text).width + 10;
  const from = Math.min(Math.max(x - width / 2, left), right - width);
  const y = top - (RULER_HEIGHT + FLAG_HEIGHT) / 2;
  context.fillStyle = frame.palette[colour];
  context.beginPath();
  context.roundRect(from, y, width, FLAG_HEIGHT, 3);
  context.fill();
  context.fillStyle = frame.palette.surface;
  context.fillText(text, from + width / 2, y + FLAG_HEIGHT / 2 + 0.5);
}

function paintMarker(surface: Surface, { time, text, colour, dash }: Marker): void {
  const { context, frame, top, bottom } = surface;
  const x = surface.crisp(surface.xAt(time));
  context.strokeStyle = frame.palette[colour];
  context.setLineDash(dash);
  context.beginPath();
  context.moveTo(x, top - RULER_HEIGHT / 2);
  context.lineTo(x, bottom);
  context.stroke();
  context.setLineDash([]);
  flag(surface, x, text, colour);
}

export function paintOver(surface: Surface): void {
  const { frame } = surface;
  if (frame.dragged) band(surface, frame.dragged, 'accent', 0.18);
  for (const marker of markersOf(frame)) paintMarker(surface, marker);
}
