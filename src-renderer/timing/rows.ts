import { z } from 'zod';
import type { RowRequest } from '@shared/channels/waves';
import type { Transaction } from '@shared/report';
import { hasBits, MOST_BITS_SHOWN, scopeOf, type TraceSignal } from '@shared/waves/signal';
import { defaultRadix, radixes, type Radix } from '@shared/waves/values';

const decodings = ['transactions', 'expected'] as const;
export type Decoding = (typeof decodings)[number];

/** A row as the project keeps it: by name, so that it outlives changes to the design. */
export const savedRowSchema = z.union([
  z.object({ signal: z.string(), radix: z.enum(radixes).optional(), bits: z.boolean().optional() }),
  z.object({ decoded: z.enum(decodings) }),
]);
export type SavedRow = z.infer<typeof savedRowSchema>;

interface RowBase {
  key: string;
  /** Its place among the saved rows. The rows of a bus's bits have the bus's place. */
  place: number;
}

export interface SignalRow extends RowBase {
  signal: TraceSignal;
  request: RowRequest;
  /** The name without its scope, with its range or bit. */
  title: string;
  /** The innermost scope, where the rows are not all of one. */
  scope?: string;
  /** Undefined for a row that has no bits to show. */
  open?: boolean;
}

export interface DecodedRow extends RowBase {
  decoded: Decoding;
}

export type Row = SignalRow | DecodedRow;

const MOST_BY_DEFAULT = 48;

export const keyOf = (row: SavedRow): string => ('signal' in row ? `s:${row.signal}` : `d:${row.decoded}`);

export const isBus = (row?: Row): row is SignalRow =>
  row !== undefined &&
  'signal' in row &&
  row.request.bit === undefined &&
  hasBits(row.signal) &&
  row.signal.width > 1;

export function decodingsOf(transactions: readonly Transaction[]): Decoding[] {
  if (transactions.length === 0) return [];
  return transactions.some(({ expected }) => expected !== undefined) ? [...decodings] : ['transactions'];
}

/** Of a case: pins, transactions, states, then the rest. Of a large file: its first scope. */
export function defaultRows(signals: readonly TraceSignal[], offered: readonly Decoding[]): SavedRow[] {
  const named = (test: (signal: TraceSignal) => boolean): SavedRow[] =>
    signals.filter(test).map(({ name }) => ({ signal: name }));
  const isCase = signals.some(({ role }) => role !== undefined);
  const rows = [
    ...named(({ role }) => role !== undefined),
    ...offered.map((decoded) => ({ decoded })),
    ...named(({ states, copy }) => states !== undefined && !copy),
    ...named(
      (signal) =>
        !signal.role &&
        !signal.states &&
        !signal.copy &&
        (isCase || signals.length <= MOST_BY_DEFAULT || scopeOf(signal) === scopeOf(signals[0])),
    ),
  ];
  return rows.slice(0, MOST_BY_DEFAULT);
}

/** The rows to draw. One whose signal this trace lacks is passed over, and comes back with the signal. */
export function resolveRows(
  saved: readonly SavedRow[],
  signals: readonly TraceSignal[],
  indexes: ReadonlyMap<string, number>,
  offered: readonly Decoding[],
  usual: Radix,
): Row[] {
  const signalOf = (row: SavedRow): TraceSignal | undefined =>
    'signal' in row ? signals[indexes.get(row.signal) ?? -1] : undefined;
  const mixed = new Set(saved.flatMap((row) => signalOf(row) ?? []).map(scopeOf)).size > 1;
  return saved.flatMap((row, place): Row[] => {
    const key = keyOf(row);
    if ('decoded' in row) return offered.includes(row.decoded) ? [{ key, place, decoded: row.decoded }] : [];
    const index = indexes.get(row.signal);
    if (index === undefined) return [];
    const signal = signals[index];
    const request = { signal: index, radix: row.radix ?? defaultRadix(signal, usual) };
    const scope = mixed ? scopeOf(signal).split('.').at(-1) : undefined;
    if (!hasBits(signal) || signal.width < 2)
      return [{ key, place, signal, request, scope, title: signal.leaf }];

    const [left, right] = signal.range ?? [signal.width - 1, 0];
    const title = signal.kind === 'integer' ? signal.leaf : `${signal.leaf}[${left}:${right}]`;
    const open = signal.width <= MOST_BITS_SHOWN ? row.bits === true : undefined;
    const bits = Array.from({ length: open ? signal.width : 0 }, (_, bit) => ({
      key: `b${bit}:${row.signal}`,
      place,
      signal,
      request: { ...request, bit },
      title: `[${left < right ? left + bit : left - bit}]`,
    }));
    return [{ key, place, signal, request, scope, title, open }, ...bits];
  });
}

/** Moves one row to stand before the one at `before`, or last. */
export function withRowMoved(saved: readonly SavedRow[], place: number, before: number): SavedRow[] {
  const moved = saved.filter((_, index) => index !== place);
  moved.splice(before > place ? before - 1 : before, 0, saved[place]);
  return moved;
}

/** Makes sure of some rows, and gathers them at the first if they are too far apart to be seen together. */
export function withRowsTogether(
  saved: readonly SavedRow[],
  wanted: readonly SavedRow[],
  room: number,
): SavedRow[] {
  const keys = new Set(wanted.map(keyOf));
  const present = saved.filter((row) => keys.has(keyOf(row)));
  const missing = wanted.filter((row) => !present.some((other) => keyOf(other) === keyOf(row)));
  const first = Math.max(saved.indexOf(present[0]), 0);
  const end = saved.indexOf(present[present.length - 1]) + 1;
  if (end - first + missing.length <= room) return [...saved.slice(0, end), ...missing, ...saved.slice(end)];
  return [
    ...saved.slice(0, first),
    ...present,
    ...missing,
    ...saved.slice(first).filter((row) => !keys.has(keyOf(row))),
  ];
}
