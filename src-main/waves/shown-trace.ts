import type { RowRequest } from '@shared/channels/waves';
import { hasBits, MOST_BITS_SHOWN, type TraceInfo } from '@shared/waves/signal';
import type { Slice } from '@shared/waves/slice';
import { formatValue, valueMatcher } from '@shared/waves/values';
import { splitTrack } from './bits';
import { findChange, type Direction } from './search';
import { LONGEST_LABEL, sliceTrace, type Screen, type SliceRow } from './slice';
import type { Trace } from './trace';
import type { Track } from './track';

let lastId = 0;

/** A trace that the window shows, and the answers to what it asks. */
export class ShownTrace {
  readonly id = ++lastId;
  private readonly bits = new Map<number, Promise<Track[]>>();

  constructor(readonly trace: Trace) {}

  get info(): TraceInfo {
    const { tickFs, start, end, signals } = this.trace;
    return { id: this.id, tickFs, startFs: start * tickFs, endFs: end * tickFs, signals: [...signals] };
  }

  async slice(screen: Screen, rows: RowRequest[]): Promise<Slice[]> {
    return sliceTrace(this.trace, screen, await Promise.all(rows.map((row) => this.resolve(row))));
  }

  async values(timeFs: bigint, rows: RowRequest[]): Promise<string[]> {
    const step = this.trace.stepAtFs(timeFs);
    const resolved = await Promise.all(rows.map((row) => this.resolve(row)));
    return resolved.map(({ signal, track, radix }) =>
      formatValue(track.valueAt(step) ?? '', signal, radix).slice(0, LONGEST_LABEL),
    );
  }

  async find(
    query: { row: RowRequest; timeFs: bigint; direction: Direction; value?: string },
    abort?: AbortSignal,
  ): Promise<bigint | undefined> {
    const { signal, track, radix } = await this.resolve(query.row);
    const matches = query.value === undefined ? () => true : valueMatcher(query.value, signal, radix);
    return matches && findChange(this.trace, track, query, matches, abort);
  }

  private async resolve({ signal: index, bit, radix }: RowRequest): Promise<SliceRow> {
    const signal = this.trace.signals.at(index);
    if (!signal) throw new RangeError(`The trace has no signal ${index}`);
    if (bit === undefined) return { signal, track: this.trace.track(index), radix };
    if (!hasBits(signal) || bit >= signal.width || signal.width > MOST_BITS_SHOWN) {
      throw new RangeError(`Signal ${index} has no bit ${bit} to show`);
    }
    const tracks = this.bits.get(index) ?? splitTrack(this.trace.track(index), signal.width);
    this.bits.set(index, tracks);
    return { signal: { ...signal, kind: 'bits', width: 1 }, track: (await tracks)[bit], radix };
  }
}
