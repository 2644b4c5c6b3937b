import { boxIndex, type Box } from '../decoded';
import { fontOf, ROW_HEIGHT, type Colour, type Surface } from './frame';
import { fitWords, roomIn } from './labels';

const INSET = 3;
const GAP = 4;
const TONES: Record<Box['tone'], Colour> = {
  read: 'series-1',
  write: 'series-4',
  other: 'muted',
  expected: 'pass',
};

interface Placed {
  box: Box;
  from: number;
  to: number;
}

/** The boxes in view, but no more than one to a pixel. A wrong one is never the one left out. */
function place(surface: Surface, boxes: readonly Box[]): Placed[] {
  const { span } = surface.frame;
  const placed: Placed[] = [];
  for (let index = Math.max(boxIndex(boxes, span.from), 0); boxes[index]?.from < span.to; index++) {
    const box = boxes[index];
    const from = surface.crisp(surface.xAt(box.from));
    if (box.to <= span.from || (from === placed.at(-1)?.from && !box.wrong)) continue;
    placed.push({ box, from, to: surface.crisp(surface.xAt(box.to)) });
  }
  return placed;
}

/** Transactions, each over the clocks that it took. A label too long for its box goes beside it, where there is room. */
export function paintBoxes(surface: Surface, boxes: readonly Box[], top: number): void {
  const { context, frame, left, right, crisp } = surface;
  const [high, low] = [crisp(top + INSET), crisp(top + ROW_HEIGHT - INSET - 1)];
  const middle = (high + low) / 2 + 0.5;
  const placed = place(surface, boxes);
  context.font = fontOf(frame.palette);
  const characterWidth = context.measureText('0').width;
  const roomBetween = (from: number, to: number): number => Math.floor((to - from - GAP) / characterWidth);
  let taken = left;

  placed.forEach(({ box, from, to }, index) => {
    const marked = box.wrong && box.tone !== 'expected';
    const colour = frame.palette[marked ? 'error' : TONES[box.tone]];
    context.fillStyle = context.strokeStyle = colour;
    context.beginPath();
    context.roundRect(from, high, Math.max(to - from - 1, 1), low - high, 3);
    context.globalAlpha = marked ? 1 : 0.14;
    context.fill();
    context.globalAlpha = 1;
    context.stroke();

    const [seenFrom, seenTo] = [Math.max(from, left), Math.min(to, right)];
    const width = seenTo - seenFrom - 3;
    const room = roomIn(width, characterWidth);
    const sign = marked ? '✕ ' : '';
    const signed = sign && room >= sign.length + fitWords(box.label, room).length ? sign : '';
    const inside = fitWords(box.label, room - signed.length);
    const whole = inside !== '' && !inside.endsWith('…');
    context.font = fontOf(frame.palette, box.wrong ? 700 : 400);
    context.fillStyle = frame.palette[marked ? 'surface' : 'text'];
    if (whole) context.fillText(signed + inside, (seenFrom + seenTo - 1) / 2, middle, width);

    // What did not fit goes before the box; all of it goes after, if nothing did.
    const rest = whole ? box.label.slice(0, -inside.length).trim() : sign + box.label;
    const half = (rest.length * characterWidth + GAP) / 2;
    const next = placed[index + 1]?.from ?? right;
    context.fillStyle = box.wrong ? colour : frame.palette.muted;
    const before = rest !== '' && rest.length <= roomBetween(taken + GAP, from);
    const after = !whole && !before && rest.length <= roomBetween(to, next - GAP);
    if (before || after) context.fillText(rest, before ? from - half : to + half, middle);
    taken = after ? to + 2 * half : to;
  });
}
