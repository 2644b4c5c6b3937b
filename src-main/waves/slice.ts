import { hasBits, type TraceSignal } from '@shared/waves/signal';
import { Shape, type Slice } from '@shared/waves/slice';
import { formatValue, levelOf, type Radix } from '@shared/waves/values';
import type { Trace } from './trace';
import type { Track } from './track';

export interface Screen {
  fromFs: bigint;
  toFs: bigint;
  /** Changes closer together than one of these are not told apart. */
  columns: number;
}

export interface SliceRow {
  signal: TraceSignal;
  track: Track;
  radix: Radix;
}

const LEVELS: Record<string, Shape> = { 0: Shape.low, 1: Shape.high, l: Shape.weakLow, h: Shape.weakHigh };
const COLUMNS_FOR_A_LABEL = 3;
export const LONGEST_LABEL = 300;

function shapeOf(value: string | undefined, signal: TraceSignal): Shape {
  if (value === undefined || (signal.width === 0 && hasBits(signal))) return Shape.none;
  if (signal.kind === 'event') return Shape.event;
  if (!hasBits(signal)) return Shape.value;
  const level = levelOf(value);
  if (level !== 'defined') return Shape[level];
  return signal.width === 1 ? LEVELS[value] : Shape.value;
}

/** The steps that fall in each column of a screen. All its rows share them. */
class Columns {
  /** The step in force at the left edge. */
  readonly first: number;
  /** The last step of each column. */
  readonly ends: Int32Array;
  readonly spanFs: number;

  constructor(
    private readonly trace: Trace,
    private readonly screen: Screen,
  ) {
    const [from, to] = [screen.fromFs / trace.tickFs, screen.toFs / trace.tickFs];
    this.first = trace.timeline.stepAt(from);
    this.ends = trace.timeline.divide(from, to, screen.columns);
    this.spanFs = Number(screen.toFs - screen.fromFs);
  }

  offsetOf(step: number): number {
    return Number(this.trace.timeline.timeOf(step) * this.trace.tickFs - this.screen.fromFs);
  }
}

function sliceRow({ signal, track, radix }: SliceRow, columns: Columns): Slice {
  const { first, ends, spanFs } = columns;
  const starts: number[] = [];
  const shapes: Shape[] = [];
  const values: (string | undefined)[] = [];
  const add = (step: number, shape?: Shape): void => {
    const value = shape === undefined ? track.valueAt(step) : undefined;
    starts.push(step < 0 ? 0 : columns.offsetOf(step));
    shapes.push(shape ?? shapeOf(value, signal));
    values.push(value);
  };

  add(track.since(first));
  let column = 0;
  for (let step = track.after(first); step <= ends[ends.length - 1]; step = track.after(step)) {
    while (ends[column] < step) column++;
    // Once a column has two changes, the stretch is busy for as long as each next column has any.
    if (track.changesIn(step, ends[column])) {
      for (let from = step - 1; column < ends.length && track.changesIn(from, ends[column]);) {
        const shape = track.undefinedIn(from, ends[column]) ? Shape.busyUndefined : Shape.busy;
        if (shape !== shapes[shapes.length - 1]) add(track.after(from), shape);
        from = ends[column++];
      }
      step = track.since(ends[--column]);
    }
    add(step);
  }

  const room = (COLUMNS_FOR_A_LABEL * spanFs) / ends.length;
  const labels = values.map((value, index) =>
    value === undefined || (starts[index + 1] ?? spanFs) - starts[index] < room
      ? ''
      : formatValue(value, signal, radix).slice(0, LONGEST_LABEL),
  );
  return { starts: Float64Array.from(starts), shapes: Uint8Array.from(shapes), labels };
}

/** What to draw. The work grows with the columns and rows of the screen, not with the changes behind them. */
export function sliceTrace(trace: Trace, screen: Screen, rows: SliceRow[]): Slice[] {
  const columns = new Columns(trace, screen);
  return rows.map((row) => sliceRow(row, columns));
}
