import type { RecordedSignal, Recording } from '@shared/recording';
import { FS_PER_PS } from '@shared/waves/time';
import { ChangeBuilder } from './builder';
import { copiesIn } from './copies';
import type { StoredSignal } from './layout';
import { Trace } from './trace';

function describe({ name, role, width, states, integer }: RecordedSignal, track: number): StoredSignal {
  const kind = states ? 'text' : integer ? 'integer' : 'bits';
  return { name, leaf: name.slice(name.lastIndexOf('.') + 1), width, kind, role, states, tracks: [track] };
}

/** Packs a recording into a trace that ticks in picoseconds, with its signals in the same order. */
export function traceOfRecording({ signals, endPs }: Recording): Trace {
  const builder = new ChangeBuilder(signals.length);
  const next = new Uint32Array(signals.length);
  for (let time = 0; time < Infinity;) {
    builder.advance(Math.floor(time / 2 ** 32), time % 2 ** 32);
    let soonest = Infinity;
    signals.forEach(({ times, values, states, width }, track) => {
      for (; times[next[track]] <= time; next[track]++) {
        const bytes = Buffer.from(values[next[track]]);
        if (states || bytes.length === 0) builder.text(track, bytes);
        else builder.digits(track, bytes, 0, bytes.length, width);
      }
      soonest = Math.min(soonest, times[next[track]] ?? Infinity);
    });
    time = soonest;
  }
  const end = builder.time > endPs ? builder.time : BigInt(endPs);
  const copies = copiesIn(signals);
  return new Trace({
    tickFs: FS_PER_PS,
    start: 0n,
    end,
    signals: signals.map((signal, track) => ({ ...describe(signal, track), copy: copies.has(signal) })),
    changes: builder.finish(),
  });
}
