import type { RowRequest } from '@shared/channels/waves';
import type { Text } from '@shared/messages/text';
import { timingSays } from '@shared/messages/timing';
import { hasBits, type TraceSignal } from '@shared/waves/signal';
import type { Slice } from '@shared/waves/slice';
import { call } from '@/core/bridge';
import { COLUMN_WIDTH, type Colour, type Frame, type SignalLane } from './chart/frame';
import type { Row, SignalRow } from './rows';
import type { Source } from './source';
import type { Span } from './span';

export const titleOf = (row: Row): Text | string =>
  'signal' in row ? row.title : row.decoded === 'expected' ? timingSays.expected() : timingSays.bus();

export const signalRows = (rows: readonly Row[]): SignalRow[] => rows.filter((row) => 'signal' in row);

const requestsOf = (rows: SignalRow[]): RowRequest[] => rows.map(({ request }) => request);

export async function askSlices(
  source: Source,
  span: Span,
  width: number,
  rows: SignalRow[],
): Promise<Map<string, Slice>> {
  const columns = Math.min(Math.ceil(width / COLUMN_WIDTH), 8192);
  const request = {
    trace: source.info.id,
    fromFs: span.from,
    toFs: span.to,
    columns,
    rows: requestsOf(rows),
  };
  return new Map((await call('waves:slice', request)).map((slice, index) => [rows[index].key, slice]));
}

export async function askValues(
  source: Source,
  timeFs: bigint,
  rows: SignalRow[],
): Promise<Map<string, string>> {
  const values = await call('waves:values', { trace: source.info.id, timeFs, rows: requestsOf(rows) });
  return new Map(values.map((value, index) => [rows[index].key, value]));
}

function colourOf(signal: TraceSignal, bus: boolean): Colour {
  if (signal.role === 'clock') return 'muted';
  return signal.kind === 'text' ? 'series-3' : bus ? 'series-1' : 'series-2';
}

export function signalLane({ signal, request }: SignalRow, slice: Slice): SignalLane {
  const bus = !hasBits(signal) || (signal.width > 1 && request.bit === undefined);
  return { slice, bus, colour: colourOf(signal, bus), names: signal.kind === 'text' };
}

/** The part of a frame that the trace alone settles. */
export function frameOf({ info, replay }: Source): Pick<Frame, 'endFs' | 'periodPs' | 'faults'> {
  const faults = replay?.faults.flatMap(({ cycle }) => cycle ?? []) ?? [];
  return { endFs: info.endFs, periodPs: replay?.periodPs, faults };
}
