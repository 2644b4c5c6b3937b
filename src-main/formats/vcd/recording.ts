import type { RecordedSignal, Recording } from '@shared/recording';
import { FS_PER_PS } from '@shared/waves/time';
import { traceOfRecording } from '../../waves/from-recording';
import { Trace } from '../../waves/trace';
import { stepsOf } from '../../waves/track';
import { readVcd } from './read';
import { vcdChunks } from './write';

/**
 * Every signal of a short waveform, such as that of one replayed case, read on the calling thread.
 * Times are rounded down to picoseconds. Strings and reals keep their text.
 */
export async function readVcdSignals(file: string): Promise<RecordedSignal[]> {
  const trace = new Trace((await readVcd(file)).data);
  const times = Array.from({ length: trace.timeline.steps }, (_, step) =>
    Number((trace.timeline.timeOf(step) * trace.tickFs) / FS_PER_PS),
  );
  return trace.signals.map(({ name, width, kind, range }, index) => {
    const track = trace.track(index);
    const signal: RecordedSignal = { name, width, times: [], values: [] };
    if (kind === 'integer') signal.integer = true;
    if (range && (range[0] !== width - 1 || range[1] !== 0)) signal.range = range;
    for (const step of stepsOf(track)) {
      signal.times.push(times[step]);
      signal.values.push(track.valueAt(step) ?? '');
    }
    return signal;
  });
}

/** State names become string variables. Some viewers hide what is outside a scope, so all goes under `top`. */
export function writeVcd(recording: Recording, top = 'top'): string {
  return [...vcdChunks(traceOfRecording(recording), { top })].join('');
}
