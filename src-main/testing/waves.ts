import { VcdParser } from '../formats/vcd/parser';
import { Trace } from '../waves/trace';
import { stepsOf } from '../waves/track';

/** A VCD file in nanoseconds. Its declarations start on line 2. */
export const vcd = (head, body) => `$timescale 1ns $end\n${head}\n$enddefinitions $end\n${body}\n`;

export function parseVcd(content, chunkBytes = Infinity) {
  const bytes = Buffer.from(content);
  const parser = new VcdParser('run.vcd');
  for (let at = 0; at < bytes.length; at += chunkBytes) parser.write(bytes.subarray(at, at + chunkBytes));
  const { data, warnings } = parser.end();
  return { trace: new Trace(data), warnings };
}

/** Each signal's changes by name, as `time:value time:value`. */
export function changesOf(trace) {
  const entries = trace.signals.map(({ name }, index) => {
    const track = trace.track(index);
    const changes = [...stepsOf(track)].map(
      (step) => `${trace.timeline.timeOf(step)}:${track.valueAt(step)}`,
    );
    return [name, changes.join(' ')];
  });
  return Object.fromEntries(entries);
}
