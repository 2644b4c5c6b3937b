export interface Point {
  x: number;
  y: number;
}

/** By its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** SVG paths. The head is a shape of its own, since not every word processor draws markers. */
export interface Arrow {
  line: string;
  head: string;
  ends: [Point, Point];
}

export const RADIUS = 14;
const HEAD = { length: 8, half: 3.5 };
const SAMPLES = 48;
/** How far the middle of an arrow may be pulled aside, tried in this order. */
const BENDS = [0, 24, -24, 44, -44, 64, -64, 90, -90, 130, -130];
const TWO_WAY_BEND = 14;

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const mix = (a: Point, b: Point, part: number): Point => ({
  x: a.x + (b.x - a.x) * part,
  y: a.y + (b.y - a.y) * part,
});

/** Whether a point is within a margin of a box, whose corners are round. */
export function covers(box: Box, { x, y }: Point, margin = 0): boolean {
  const beyondX = Math.max(Math.abs(x - box.x) - box.width / 2 + RADIUS, 0);
  const beyondY = Math.max(Math.abs(y - box.y) - box.height / 2 + RADIUS, 0);
  return Math.hypot(beyondX, beyondY) < RADIUS + margin;
}

function headAt(tip: Point, from: Point): string {
  const length = Math.hypot(tip.x - from.x, tip.y - from.y) || 1;
  const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  const barb = (side: number): string =>
    at({
      x: tip.x - dx * HEAD.length + side * dy * HEAD.half,
      y: tip.y - dy * HEAD.length - side * dx * HEAD.half,
    });
  return `M${at(tip)}L${barb(1)}L${barb(-1)}Z`;
}

/** The straightest arrow that keeps clear of the other boxes and inside the drawing. */
export function arrowBetween(
  from: Box,
  to: Box,
  twoWay: boolean,
  boxes: Box[],
  size: Pick<Box, 'width' | 'height'>,
): Arrow {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const middle = mix(from, to, 0.5);
  const controlOf = (bend: number): Point => ({
    x: middle.x + (bend * (to.y - from.y)) / length,
    y: middle.y - (bend * (to.x - from.x)) / length,
  });
  // The blossom of the curve: a point of it when both parts are equal, else the control point of that piece.
  const blossom = (control: Point, one: number, other = one): Point =>
    mix(mix(from, control, one), mix(control, to, one), other);
  const others = boxes.filter((box) => box !== from && box !== to);
  const blocked = (point: Point): boolean =>
    Math.min(point.x, point.y, size.width - point.x, size.height - point.y) < 2 ||
    others.some((box) => covers(box, point, 6));

  let best = { control: middle, hits: Infinity };
  // Two opposite arrows both bend to their own left, and so apart.
  for (const bend of twoWay ? [TWO_WAY_BEND, ...BENDS.filter((bend) => bend > 0)] : BENDS) {
    const control = controlOf(bend);
    const hits = Array.from({ length: SAMPLES }, (_, index) => blossom(control, index / SAMPLES)).filter(
      blocked,
    ).length;
    if (hits < best.hits) best = { control, hits };
    if (hits === 0) break;
  }

  const { control } = best;
  const leaves = (box: Box, inside: number, margin: number): number => {
    let outside = 0.5;
    for (let round = 0; round < 12; round++) {
      const part = (inside + outside) / 2;
      if (covers(box, blossom(control, part), margin)) inside = part;
      else outside = part;
    }
    return outside;
  };
  const [start, neck] = [leaves(from, 0, 0), leaves(to, 1, HEAD.length / 2)];
  const [first, last, tip] = [start, neck, leaves(to, 1, 1)].map((part) => blossom(control, part));
  return {
    line: `M${at(first)}Q${at(blossom(control, start, neck))} ${at(last)}`,
    head: headAt(tip, last),
    ends: [first, tip],
  };
}

function roomiest<Spot extends Point>(spots: Spot[], taken: Point[]): Spot {
  const room = (spot: Point): number =>
    Math.min(24, ...taken.map(({ x, y }) => Math.hypot(x - spot.x, y - spot.y)));
  return spots.reduce((best, spot) => (room(spot) > room(best) ? spot : best));
}

/** Spots on a box's outline with the way out from each: top, bottom, then the ends. */
function spotsOf({ x, y, width, height }: Box): (Point & { out: Point })[] {
  const aside = Math.max(width / 2 - 20, 0);
  const flat = [-1, 1].flatMap((up) =>
    [0, aside, -aside].map((dx) => ({ x: x + dx, y: y + (up * height) / 2, out: { x: 0, y: up } })),
  );
  return [
    ...flat,
    ...[1, -1].map((right) => ({ x: x + right * (width / 2 - 1), y, out: { x: right, y: 0 } })),
  ];
}

const off = (spot: Point & { out: Point }, out: number, along: number): Point => ({
  x: spot.x + spot.out.x * out - spot.out.y * along,
  y: spot.y + spot.out.y * out + spot.out.x * along,
});

/** A transition to the same state, where the other arrows leave most room. */
export function loopAt(box: Box, taken: Point[]): Arrow {
  const spot = roomiest(spotsOf(box), taken);
  const [start, neck, tip] = [off(spot, 0, -7), off(spot, 7, 9), off(spot, 1, 7)];
  const line = `M${at(start)}C${at(off(spot, 24, -16))} ${at(off(spot, 24, 14))} ${at(neck)}`;
  return { line, head: headAt(tip, neck), ends: [start, tip] };
}

/** The arrow from a dot that marks the initial state. */
export function entryAt(box: Box, taken: Point[]): Arrow {
  const spot = roomiest(spotsOf(box).reverse(), taken);
  const [start, tip] = [off(spot, 20, 0), off(spot, 2, 0)];
  const dot = `M${at({ x: start.x - 3.5, y: start.y })}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`;
  return { line: `M${at(start)}L${at(off(spot, 6, 0))}`, head: headAt(tip, start) + dot, ends: [start, tip] };
}
