import { hasBits, type TraceSignal } from '@shared/waves/signal';
import type { TraceData } from './layout';
import { StoredTrack } from './stored-track';
import { Timeline } from './timeline';
import { joinTracks, type Track } from './track';

/** Signals over time, from a waveform file or a replayed case. Times are in ticks of `tickFs` femtoseconds. */
export class Trace {
  readonly timeline: Timeline;
  readonly signals: readonly TraceSignal[];
  readonly tickFs: bigint;
  readonly start: bigint;
  readonly end: bigint;

  constructor(private readonly data: TraceData) {
    this.timeline = new Timeline(data.changes);
    this.signals = data.signals;
    this.tickFs = data.tickFs;
    this.start = data.start;
    this.end = data.end;
  }

  /** A reader with a position of its own, for the signal of this index. */
  track(index: number): Track {
    const { changes, signals } = this.data;
    const signal = signals[index];
    if (signal.tracks.length > 1)
      return joinTracks(signal.tracks.map((bit) => new StoredTrack(changes, bit, 1)));
    return new StoredTrack(changes, signal.tracks[0], hasBits(signal) ? signal.width : 0);
  }

  valuesAt(time: bigint): (string | undefined)[] {
    const step = this.timeline.stepAt(time);
    return this.signals.map((_, index) => this.track(index).valueAt(step));
  }

  /** The step in force at a time in femtoseconds, or -1. */
  stepAtFs(timeFs: bigint): number {
    return timeFs < 0n ? -1 : this.timeline.stepAt(timeFs / this.tickFs);
  }
}
