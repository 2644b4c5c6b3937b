import type { RecordedSignal, Recording } from '@shared/recording';
import { FS_PER_PS } from '@shared/waves/time';
import { ChangeBuilder } from './builder';
import { copiesIn } from './copies';
import { CODE_OF, type StoredSignal } from './layout';
import { Trace } from './trace';

function describe(
  { name, role, width, range, states, integer }: RecordedSignal,
  track: number,
): StoredSignal {
  const kind = states ? 'text' : integer ? 'integer' : 'bits';
  return {
    name,
    leaf: name.slice(name.lastIndexOf('.') + 1),
    width,
    range,
    kind,
    role,
    states,
    tracks: [track],
  };
}

/** Every instant at which a signal changes, in order. */
function instantsOf(signals: RecordedSignal[]): Float64Array {
  const all = new Float64Array(signals.reduce((count, { times }) => count + times.length, 0));
  let count = 0;
  for (const { times } of signals) {
    all.set(times, count);
    count += times.length;
  }
  all.sort();
  count = 0;
  for (const time of all) if (count === 0 || time !== all[count - 1]) all[count++] = time;
  return all.subarray(0, count);
}

function pack(builder: ChangeBuilder, track: number, signal: RecordedSignal, instants: Float64Array): void {
  const { times, values, states, width } = signal;
  let step = 0;
  values.forEach((value, index) => {
    while (instants[step] < times[index]) step++;
    builder.useStep(step);
    const digit = !states && value.length === 1 && CODE_OF[value.charCodeAt(0)];
    if (digit) return builder.digit(track, digit);
    const bytes = Buffer.from(value);
    if (states || bytes.length === 0) builder.text(track, bytes);
    else builder.digits(track, bytes, 0, bytes.length, width);
  });
}

/** Packs a recording into a trace that ticks in picoseconds, with its signals in the same order. */
export function traceOfRecording({ signals, endPs }: Recording): Trace {
  const builder = new ChangeBuilder(signals.length);
  const instants = instantsOf(signals);
  for (const time of instants) builder.addStep(time);
  signals.forEach((signal, track) => pack(builder, track, signal, instants));
  const end = BigInt(Math.max(endPs, instants.at(-1) ?? 0));
  const copies = copiesIn(signals);
  return new Trace({
    tickFs: FS_PER_PS,
    start: 0n,
    end,
    signals: signals.map((signal, track) => ({ ...describe(signal, track), copy: copies.has(signal) })),
    changes: builder.finish(),
  });
}
