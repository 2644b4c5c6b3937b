import { vcdSays } from '@shared/messages/vcd';
import { inputError } from '@shared/problem';
import { hasBits, type TraceSignal } from '@shared/waves/signal';
import { formatDuration, wholeDuration } from '@shared/waves/time';
import { defaultRadix, formatValue, type Radix } from '@shared/waves/values';
import { readVcd } from '../formats/vcd/read';
import { Trace } from '../waves/trace';
import { colours, plainLine, print, printJson, printProblem, showProgress } from './terminal';

export interface WaveOptions {
  /** In femtoseconds. */
  at?: bigint;
  signal?: string[];
  radix?: Radix;
  json?: boolean;
}

interface Reading {
  signal: TraceSignal;
  value: string;
}

const LONGEST_ALIGNED_NAME = 60;

function table(readings: Reading[], radix?: Radix): string[] {
  const names = readings.map(({ signal }) => plainLine(signal.name));
  const longest = names.reduce((most, { length }) => Math.max(most, length), 'Signal'.length);
  const row = (name: string, width: string, value: string): string =>
    `${name.padEnd(Math.min(longest, LONGEST_ALIGNED_NAME))}  ${width.padStart(5)}  ${value}`.trimEnd();
  const rows = readings.map(({ signal, value }, index) => {
    const shown = formatValue(value, signal, radix ?? defaultRadix(signal, 'binary'));
    return row(names[index], hasBits(signal) ? String(signal.width) : signal.kind, plainLine(shown));
  });
  return [colours.bold(row('Signal', 'Width', 'Value')), ...rows];
}

export async function listWave(file: string, options: WaveOptions, abort: AbortSignal): Promise<void> {
  const onProgress = (part: number): void => showProgress(`Reading ${file}: ${Math.round(100 * part)}%`);
  const { data, warnings } = await readVcd(file, { signal: abort, onProgress });
  const trace = new Trace(data);
  const [start, end] = [trace.start * trace.tickFs, trace.end * trace.tickFs];
  const at = options.at ?? end;
  const span = { at: formatDuration(at), start: formatDuration(start), end: formatDuration(end) };
  for (const warning of warnings) printProblem(warning, 'warning');
  if (at < start || at > end) printProblem({ file, text: vcdSays.outside(span) }, 'warning');

  const step = trace.stepAtFs(at);
  const wanted = options.signal?.map((words) => words.toLowerCase());
  const readings = trace.signals.flatMap((signal, index): Reading[] => {
    if (wanted && !wanted.some((words) => signal.name.toLowerCase().includes(words))) return [];
    const unknown = hasBits(signal) ? 'x'.repeat(signal.width) : '';
    return [{ signal, value: trace.track(index).valueAt(step) ?? unknown }];
  });
  if (readings.length === 0)
    throw inputError(vcdSays.noSuchSignal({ words: wanted?.join(', ') ?? '' }), { file });

  if (options.json) {
    const signals = readings.map(({ signal: { name, width, kind }, value }) => ({
      name,
      width,
      value,
      kind,
    }));
    // Times are strings, since a JSON reader would round a number past 2^53.
    const times = { start: String(trace.start), end: String(trace.end), at: String(at / trace.tickFs) };
    return printJson({ timescale: wholeDuration(trace.tickFs), ...times, signals });
  }
  const count = `${readings.length} ${readings.length === 1 ? 'signal' : 'signals'}`;
  const heading = `${count} from ${span.start} to ${span.end}, with values at ${span.at}`;
  print([heading, '', ...table(readings, options.radix)].join('\n'));
}
