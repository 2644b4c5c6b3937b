// The few clocks around a fault, cut out of a replay.
import { valueAt, type RecordedSignal } from '@shared/recording';
import type { Fault, Replay, Transaction } from '@shared/report';
import { formatValue, levelOf, type Level } from '@shared/waves/values';

/** From and to are in clocks, with a fraction: a rising edge is at a half. */
export interface Span {
  from: number;
  to: number;
  label: string;
  level: Level;
  wrong?: boolean;
}

export interface WaveRow {
  name: string;
  kind: 'bit' | 'bus';
  /** The fault concerns this signal. */
  concerned: boolean;
  spans: Span[];
}

export interface WaveExcerpt {
  /** The first clock shown, and the one after the last. */
  from: number;
  to: number;
  cycle: number;
  rows: WaveRow[];
}

/** Few enough for the name of a state that lasts one clock. */
const CLOCKS = 14;
const CLOCKS_AFTER = 4;
/** Room for an SPI frame. */
const MOST_CLOCKS = 700;
/** With more, the clock's own row would be a grey bar. */
const MOST_DRAWN_CLOCKS = 80;
/** A signal that oscillates must not make the page huge. */
const MOST_SPANS = 400;

function windowAround(cycle: number, { transactions, recording }: Replay): [number, number] {
  const end = Math.max(cycle + 1, Math.ceil(recording.endPs / recording.periodPs));
  const to = Math.min(end, Math.max(CLOCKS, cycle + 1 + CLOCKS_AFTER));
  const from = Math.max(0, to - CLOCKS);
  // A transfer that is longer than the usual window is shown whole.
  const transfer = transactions.filter((one) => one.from <= cycle).at(-1);
  if (!transfer || transfer.to - transfer.from < CLOCKS) return [from, to];
  const margin = Math.ceil((transfer.to - transfer.from) / 30);
  const wideTo = Math.min(end, Math.max(cycle, transfer.to) + 1 + margin);
  return wideTo - transfer.from > MOST_CLOCKS ? [from, to] : [Math.max(0, transfer.from - margin), wideTo];
}

function spansOf(signal: RecordedSignal, fromPs: number, toPs: number, periodPs: number): Span[] {
  const changes = new Map([[fromPs, valueAt(signal, fromPs) ?? (signal.states ? '' : 'u')]]);
  signal.times.forEach((time, index) => {
    if (time > fromPs && time < toPs && changes.size < MOST_SPANS) changes.set(time, signal.values[index]);
  });
  const steps = [...changes].filter(([, value], index, all) => index === 0 || value !== all[index - 1][1]);
  return steps.map(([time, value], index) => ({
    from: time / periodPs,
    to: (steps[index + 1]?.[0] ?? toPs) / periodPs,
    label: signal.states ? value : formatValue(value, { kind: 'bits' }, 'hex'),
    level: signal.states ? 'defined' : levelOf(value),
  }));
}

function transferRow(transactions: Transaction[], from: number, to: number): WaveRow[] {
  const spans = transactions
    .filter((one) => one.to >= from && one.from < to)
    .map((one): Span => {
      const { label, wrong } = one;
      return { from: Math.max(from, one.from), to: Math.min(to, one.to + 1), label, level: 'defined', wrong };
    });
  // The words of a transfer of one clock would not fit, and the pins above say the same.
  return spans.some((span) => span.to - span.from > 3)
    ? [{ name: 'bus', kind: 'bus', concerned: false, spans }]
    : [];
}

export function waveExcerpt(replay: Replay, cycle: number, concerned: Fault['signals'] = []): WaveExcerpt {
  const [from, to] = windowAround(cycle, replay);
  const { signals, periodPs } = replay.recording;
  const machine = signals.find((signal) => signal.states);
  const rows = signals
    .filter((signal) => signal.role !== undefined || signal === machine)
    .filter((signal) => signal.role !== 'clock' || to - from <= MOST_DRAWN_CLOCKS)
    .map((signal): WaveRow => ({
      name: signal.name,
      kind: signal.width === 1 && !signal.states ? 'bit' : 'bus',
      concerned: concerned.some((role) => role === signal.role),
      spans: spansOf(signal, from * periodPs, to * periodPs, periodPs),
    }));
  return { from, to, cycle, rows: [...rows, ...transferRow(replay.transactions, from, to)] };
}
