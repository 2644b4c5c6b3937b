// An excerpt as SVG. Its colours come from the page's style sheet.
import { markup, type Markup } from '../markup';
import type { Span, WaveExcerpt, WaveRow } from '../wave-excerpt';

const WIDTH = 860;
const NAMES = 96;
const AXIS = 20;
const ROW = 24;
const HEIGHT = 15;
/** The width of a character of the 10.5 px monospace face. */
const LETTER = 6.4;

type Scale = (clocks: number) => number;

const round = (length: number): number => Math.round(length * 10) / 10;

function fitted(words: string, room: number): string {
  const letters = Math.floor(room / LETTER);
  if (words.length <= letters) return words;
  return letters < 5 ? '' : `${words.slice(0, letters - 1)}…`;
}

/** A name that is too long for its span is first set smaller, then cut short. Pointing at it gives the whole. */
function spanLabel({ label }: Span, left: number, right: number, top: number): Markup {
  const room = right - left - 4;
  const scale = Math.max(0.7, Math.min(1, room / (label.length * LETTER)));
  const size = scale < 1 && markup` font-size="${round(10.5 * scale)}"`;
  const words = fitted(label, room / scale + 0.01);
  return markup`<text x="${round((left + right) / 2)}" y="${top + 11}" text-anchor="middle"${size}>${words}</text>`;
}

function busSpan(span: Span, x: Scale, top: number): Markup {
  const [left, right] = [x(span.from), x(span.to)];
  const slope = Math.min(2, (right - left) / 2);
  const [inLeft, inRight] = [round(left + slope), round(right - slope)];
  const middle = top + HEIGHT / 2;
  const outline = `M${left} ${middle}L${inLeft} ${top}H${inRight}L${right} ${middle}L${inRight} ${top + HEIGHT}H${inLeft}Z`;
  const look = span.wrong ? 'X' : span.level;
  return markup`<g><title>${span.label}</title><path class="bus ${look}" d="${outline}"/>${spanLabel(span, left, right, top)}</g>`;
}

function bitRow(spans: Span[], x: Scale, top: number): Markup {
  const line = spans.map(({ from, to, label, level }, index) => {
    if (level !== 'defined') return '';
    const y = label === '1' || label === 'H' ? top : top + HEIGHT;
    return `${spans[index - 1]?.level === 'defined' ? `V${y}` : `M${x(from)} ${y}`}H${x(to)}`;
  });
  const others = spans.filter(({ level }) => level !== 'defined').map((span) => busSpan(span, x, top));
  return markup`<path class="bit" d="${line.join('')}"/>${others}`;
}

function row({ name, kind, concerned, spans }: WaveRow, x: Scale, top: number): Markup {
  const drawn = kind === 'bit' ? bitRow(spans, x, top) : spans.map((span) => busSpan(span, x, top));
  const label = markup`<text class="name" x="0" y="${top + 11}">${fitted(name, NAMES - 4)}</text>`;
  return markup`<g${concerned && markup` class="concerned"`}>${label}${drawn}</g>\n`;
}

/** A numbered line at rising edges, as many as leave room for the numbers. */
function axis({ from, to }: WaveExcerpt, x: Scale, height: number): Markup[] {
  const room = (String(to).length + 1) * LETTER;
  const step = [1, 2, 5, 10, 20, 50].find((clocks) => x(clocks) - x(0) >= room) ?? 100;
  const ticks = [];
  for (let clock = Math.ceil(from / step) * step; clock < to; clock += step) {
    const at = x(clock + 0.5);
    ticks.push(markup`<path class="grid" d="M${at} ${AXIS - 5}V${height}"/>`);
    ticks.push(markup`<text class="tick" x="${at}" y="10" text-anchor="middle">${clock}</text>`);
  }
  return ticks;
}

export function waveformSvg(excerpt: WaveExcerpt, description: string): Markup {
  const { from, to, cycle, rows } = excerpt;
  const x: Scale = (clocks) => round(NAMES + ((clocks - from) / (to - from)) * (WIDTH - NAMES - 8));
  const height = AXIS + rows.length * ROW;
  return markup`<svg class="wave" viewBox="0 0 ${WIDTH} ${height}" font-size="10.5" role="img" aria-label="${description}">
${axis(excerpt, x, height)}
${rows.map((one, index) => row(one, x, AXIS + 2 + index * ROW))}
<path class="mark" d="M${x(cycle + 0.5)} ${AXIS - 6}V${height}"/></svg>`;
}
