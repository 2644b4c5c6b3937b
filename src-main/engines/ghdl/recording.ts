// From GHDL's dump of the harness to a recording of the design alone.
import type { RecordedSignal } from '@shared/recording';
import type { Socket, Wiring } from '@shared/simulation';
import { PROBE_PREFIX, type SourceProbe } from './probes';

const PROBE = new RegExp(`${PROBE_PREFIX}(\\d+)$`);

function unprobe(signal: RecordedSignal, probes: SourceProbe[]): RecordedSignal {
  const probe = probes[Number(PROBE.exec(signal.name)?.[1])] as SourceProbe | undefined;
  if (!probe) return signal;
  const name = signal.name.replace(PROBE, () => probe.name);
  const { states } = probe;
  if (!states) return { ...signal, name };
  return {
    name,
    width: 1,
    states,
    times: signal.times,
    values: signal.values.map((bits) => states[parseInt(bits, 2)] ?? bits),
  };
}

/** One bit of a vector, counted from the right. */
function bitOf({ name, width, times, values }: RecordedSignal, place: number): RecordedSignal {
  const bits = values.map((value) => value[width - 1 - place]);
  const changes = (_: unknown, index: number): boolean => bits[index] !== bits[index - 1];
  return { name, width: 1, times: times.filter(changes), values: bits.filter(changes) };
}

/** Lower for the signal that is likelier to hold the main machine's present state. */
function rank({ name }: RecordedSignal): number {
  const own = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const isOther = /next|nxt|prossim|succ|futur|prev|last|old|saved|^n_?s(?:tate)?$|^n_/.test(own);
  const isState = /stat[eo]|fsm|^[cp]_?s$|^s$/.test(own);
  return Number(isOther) * 1000 + name.split('.').length * 10 + Number(!isState);
}

export function designSignals(
  dumped: RecordedSignal[],
  probes: SourceProbe[],
  socket: Socket,
  wiring: Wiring,
): RecordedSignal[] {
  const inside = dumped.flatMap((signal) => {
    const name = /\.dut\.(.+)$/.exec(signal.name)?.[1];
    return name === undefined ? [] : [unprobe({ ...signal, name }, probes)];
  });
  const roles = ['clock', ...socket.pins.map(({ role }) => role)];
  const pins = [wiring.clock, ...wiring.pins].flatMap((name, index) => {
    const element = wiring.elements?.[name];
    const at = inside.findIndex((signal) => signal.name === (element?.port ?? name).toLowerCase());
    if (at >= 0 && element) return [{ ...bitOf(inside[at], element.place), name, role: roles[index] }];
    return at < 0 ? [] : [{ ...inside.splice(at, 1)[0], name, role: roles[index] }];
  });
  const machines = inside.filter(({ states }) => states).sort((a, b) => rank(a) - rank(b));
  return [...pins, ...machines, ...inside.filter(({ states }) => !states)];
}
