// What the pointer is on.
import type { ReplayView } from '@shared/channels/check';
import { joinTexts, type Text } from '@shared/messages/text';
import { timingSays as say } from '@shared/messages/timing';
import { Shape, type Slice } from '@shared/waves/slice';
import { RULER_HEIGHT } from './chart/frame';
import { clockAt, instantOf } from './clocks';
import { boxIndex, type Box } from './decoded';
import type { Row } from './rows';
import { fractionAt, lengthOf, timeAt, type Span } from './span';

export interface Spot {
  x: number;
  y: number;
  width: number;
  span: Span;
  row?: Row;
  slice?: Slice;
  boxes?: readonly Box[];
  replay?: ReplayView;
}

/** In pixels. */
const REACH = 4;
const FLAG_REACH = 22;
/** A clock this wide is taken apart on purpose, so a click in it means that very instant. */
const WIDE_CLOCK = 160;

const timeOf = ({ span, x, width }: Spot, shift = 0): bigint => timeAt(span, (x + shift) / width);

export function boxUnder(spot: Spot): Box | undefined {
  const box = spot.boxes?.[boxIndex(spot.boxes, timeOf(spot))];
  return box && box.to >= timeOf(spot, -REACH) ? box : undefined;
}

function edgeNear({ slice, span, x, width }: Spot): bigint | undefined {
  const distance = (start: number): number => Math.abs((start / Number(lengthOf(span))) * width - x);
  const nearest = slice?.starts.reduce(
    (best, start) => (start > 0 && distance(start) < distance(best) ? start : best),
    -Infinity,
  );
  return nearest !== undefined && distance(nearest) <= REACH ? span.from + BigInt(nearest) : undefined;
}

/** Where a click puts a cursor: on a transaction, on an edge close by, or else on the clock. */
export function snap(spot: Spot): bigint {
  const periodPs = spot.replay?.periodPs;
  if (!periodPs) return edgeNear(spot) ?? timeOf(spot);
  const box = boxUnder(spot);
  if (box) return instantOf(box.transaction.to, periodPs);
  const pixels = (1000 * periodPs * spot.width) / Number(lengthOf(spot.span));
  return (
    edgeNear(spot) ??
    (pixels < WIDE_CLOCK ? instantOf(clockAt(timeOf(spot), periodPs), periodPs) : timeOf(spot))
  );
}

/** What the chart has no room to say at this spot. */
export function describeSpot(spot: Spot): Text | string | undefined {
  const { replay, slice, span, x, y, width } = spot;
  if (y < RULER_HEIGHT) {
    const faults = replay?.faults.filter(
      ({ cycle }) =>
        cycle !== undefined &&
        Math.abs(fractionAt(span, instantOf(cycle, replay.periodPs)) * width - x) < FLAG_REACH,
    );
    return faults?.length ? joinTexts(faults.map(({ message }) => message)) : undefined;
  }
  const transaction = boxUnder(spot)?.transaction;
  if (transaction) {
    const { label, expected, wrong } = transaction;
    return wrong && expected !== undefined ? say.expectedValue({ label, expected }) : label;
  }
  const offset = Number(timeOf(spot) - span.from);
  const index = slice?.starts.findLastIndex((start) => start <= offset) ?? -1;
  return slice && slice.shapes[index] >= Shape.value ? slice.labels[index] : undefined;
}
