import type { Machine, Transition } from '@shared/waves/machine';
import { arrowBetween, entryAt, loopAt, type Arrow, type Box } from './arrows';
import { placeOnGrid } from './placement';

/** All of a machine that its drawing depends on. */
export interface Outline extends Pick<Machine, 'states' | 'initial'> {
  transitions: Pick<Transition, 'from' | 'to'>[];
}

export interface StateBox extends Box {
  lines: string[];
}

export interface Drawing {
  width: number;
  height: number;
  /** One for each state, and one for each transition, in the machine's order. */
  boxes: StateBox[];
  arrows: Arrow[];
  /** Points at the initial state. */
  entry: Arrow;
}

const CHARACTER_WIDTH = 7.2;
const LONGEST_LINE = 11;
const GAP = { across: 44, down: 36 };
const MARGIN = { across: 30, down: 26 };
/** The shape of the panel on a lab screen. It is fixed, so that resizing the window does not move the states. */
const PANEL = { width: 800, height: 340 };
/** Empty cells give the arrows room. */
const SPARE = 1.25;

/** A long name breaks after the underscore nearest its middle. */
function linesOf(name: string): string[] {
  const offCentre = (at: number): number => Math.abs(2 * at - name.length);
  const [at] = [...name.matchAll(/_(?=.)/g)]
    .map(({ index }) => index + 1)
    .sort((a, b) => offCentre(a) - offCentre(b));
  return name.length <= LONGEST_LINE || at === undefined ? [name] : [name.slice(0, at), name.slice(at)];
}

/** Ranks the values in use from 0, which drops empty rows and columns. */
function packed(values: number[]): number[] {
  const used = [...new Set(values)].sort((a, b) => a - b);
  return values.map((value) => used.indexOf(value));
}

export function drawMachine({ states, transitions, initial }: Outline): Drawing {
  const sized = states.map(linesOf).map((lines) => ({
    lines,
    width: Math.max(...lines.map(({ length }) => length * CHARACTER_WIDTH + 22), 54),
    height: lines.length > 1 ? 38 : 28,
  }));
  const widest = Math.max(...sized.map(({ width }) => width));
  const tallest = Math.max(...sized.map(({ height }) => height));
  const rowsFor = (columns: number): number => Math.ceil((SPARE * states.length) / columns);
  const scaleFor = (columns: number): number =>
    Math.min(
      PANEL.width / (columns * (widest + GAP.across)),
      PANEL.height / (rowsFor(columns) * (tallest + GAP.down)),
    );
  const [columns] = states.map((_, index) => index + 1).sort((a, b) => scaleFor(b) - scaleFor(a));

  const has = new Set(transitions.map(({ from, to }) => `${from} ${to}`));
  const hasReverse = ({ from, to }: { from: number; to: number }): boolean => has.has(`${to} ${from}`);
  const links = transitions
    .filter((transition) => transition.from < transition.to || !hasReverse(transition))
    .map(({ from, to }): [number, number] => [from, to])
    .sort(([a, b], [c, d]) => a - c || b - d);
  const cells = placeOnGrid({ nodes: states.length, links, first: initial }, columns, rowsFor(columns));
  const [across, down] = [packed(cells.map(({ column }) => column)), packed(cells.map(({ row }) => row))];
  const [lastColumn, lastRow] = [Math.max(...across), Math.max(...down)];
  // Room that the panel has to spare goes between the states.
  const pitch = (size: number, gap: number, room: number, last: number): number =>
    Math.min(Math.max((room - size) / Math.max(last, 1), size + gap), size + 2 * gap);
  const pitchX = pitch(widest, GAP.across, PANEL.width - 2 * MARGIN.across, lastColumn);
  const pitchY = pitch(tallest, GAP.down, PANEL.height - 2 * MARGIN.down, lastRow);
  const boxes = sized.map((box, state) => ({
    ...box,
    x: MARGIN.across + widest / 2 + across[state] * pitchX,
    y: MARGIN.down + tallest / 2 + down[state] * pitchY,
  }));
  const size = {
    width: 2 * MARGIN.across + widest + lastColumn * pitchX,
    height: 2 * MARGIN.down + tallest + lastRow * pitchY,
  };

  const between = transitions.map((transition) =>
    transition.from === transition.to
      ? undefined
      : arrowBetween(boxes[transition.from], boxes[transition.to], hasReverse(transition), boxes, size),
  );
  const ends = between.flatMap((arrow) => arrow?.ends ?? []);
  const entry = entryAt(boxes[initial], ends);
  const arrows = transitions.map(
    ({ from }, index) => between[index] ?? loopAt(boxes[from], [...ends, ...entry.ends]),
  );
  return { ...size, boxes, arrows, entry };
}
