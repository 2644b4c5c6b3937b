import { hasBits, scopeOf, type SignalKind, type TraceSignal } from '@shared/waves/signal';
import { wholeDuration } from '@shared/waves/time';
import type { Trace } from '../../waves/trace';
import { identifierOf } from './identifiers';
import { escapeString } from './strings';

const TYPES: Record<SignalKind, string> = {
  bits: 'wire',
  integer: 'integer',
  real: 'real',
  text: 'string',
  event: 'event',
};
const CHUNK_LENGTH = 2 ** 16;

export interface VcdOptions {
  /** Indexes of the signals to write; all of them by default. */
  signals?: readonly number[];
  /** A scope to put them all in. */
  top?: string;
}

/** A name must be one word, and not a keyword. */
const toWord = (name: string): string => name.replace(/[^!-\u{10ffff}]|^\$/gu, '_') || '_';

function* declarations(signals: TraceSignal[], top?: string): Generator<string> {
  let open: string[] = [];
  for (const [index, signal] of signals.entries()) {
    const scope = signal.name === signal.leaf ? [] : scopeOf(signal).split('.');
    const path = top === undefined ? scope : [top, ...scope];
    let kept = 0;
    while (kept < open.length && open[kept] === path[kept]) kept++;
    yield '$upscope $end\n'.repeat(open.length - kept);
    for (const name of path.slice(kept)) yield `$scope module ${toWord(name)} $end\n`;
    open = path;

    const { kind, width, leaf } = signal;
    const range = signal.range ?? (kind === 'bits' && width > 1 ? [width - 1, 0] : undefined);
    const reference = range ? `${toWord(leaf)} [${range.join(':')}]` : toWord(leaf);
    yield `$var ${TYPES[kind]} ${width} ${identifierOf(index)} ${reference} $end\n`;
  }
  yield '$upscope $end\n'.repeat(open.length);
}

function change(signal: TraceSignal, value: string, id: string): string {
  if (signal.kind === 'event' || (hasBits(signal) && signal.width === 1)) return `${value}${id}\n`;
  if (signal.kind === 'text') return `s${escapeString(value)} ${id}\n`;
  // A real that a `$dumpoff` left undefined holds a digit.
  return `${signal.kind === 'real' && !/^[xzuwlh-]+$/.test(value) ? 'r' : 'b'}${value} ${id}\n`;
}

/** A trace as VCD, in pieces, so that a long one is never in memory as text. */
export function* vcdChunks(trace: Trace, options: VcdOptions = {}): Generator<string> {
  const indexes = options.signals ?? trace.signals.map((_, index) => index);
  const signals = indexes.map((index) => trace.signals[index]);
  const tracks = indexes.map((index) => trace.track(index));
  const ids = indexes.map((_, place) => identifierOf(place));
  let text = `$version Banco $end\n$timescale ${wholeDuration(trace.tickFs)} $end\n`;
  for (const line of declarations(signals, options.top)) text += line;
  text += `$enddefinitions $end\n#${trace.start}\n`;

  // Each signal waits under the step of its next change.
  const waiting = new Map<number, number[]>();
  const queue = (place: number, step: number): void => {
    const next = tracks[place].after(step);
    if (next < Infinity && !waiting.get(next)?.push(place)) waiting.set(next, [place]);
  };
  tracks.forEach((_, place) => queue(place, -1));
  let time = trace.start;
  for (let step = 0; waiting.size > 0; step++) {
    const places = waiting.get(step);
    if (!places) continue;
    waiting.delete(step);
    if (trace.timeline.timeOf(step) > time) text += `#${(time = trace.timeline.timeOf(step))}\n`;
    for (const place of places) {
      text += change(signals[place], tracks[place].valueAt(step) ?? '', ids[place]);
      queue(place, step);
    }
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = '';
  }
  yield trace.end > time ? `${text}#${trace.end}\n` : text;
}
