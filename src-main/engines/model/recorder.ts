import type { RecordedSignal, Recording } from '@shared/recording';
import { FLOATING, readDelayPs, type Model, type Socket, type Wiring } from '@shared/simulation';
import type { Witness } from './machine';

function toBits(value: number, width: number): string {
  if (value >= 0) return value.toString(2).padStart(width, '0');
  return (value === FLOATING ? 'z' : 'u').repeat(width);
}

/** Writes down a model's pins and probes as a machine clocks it. */
export class Recorder implements Witness {
  private readonly sources: { signal: RecordedSignal; read: () => number | string; last?: number | string }[];
  private level = 0;

  constructor(
    model: Pick<Model, 'pins' | 'probes'>,
    private readonly socket: Socket,
    wiring: Wiring,
  ) {
    const clock = { name: wiring.clock, role: 'clock', width: 1, read: () => this.level };
    const pins = socket.pins.map(({ role, width }, index) => ({
      name: wiring.pins[index],
      role,
      width,
      read: () => model.pins[index],
    }));
    const probes = model
      .probes()
      .map((probe) => ('states' in probe ? { ...probe, width: 1, states: [...probe.states] } : probe));
    this.sources = [clock, ...pins, ...probes].map(({ read, ...signal }) => ({
      signal: { ...signal, times: [], values: [] },
      read,
    }));
  }

  beforeEdge(clock: number): void {
    this.level = 0;
    this.sample(clock * this.socket.periodPs);
  }

  afterEdge(clock: number): void {
    this.level = 1;
    this.sample(this.edge(clock));
  }

  afterRead(clock: number): void {
    this.sample(this.edge(clock) + readDelayPs(this.socket.periodPs));
  }

  finish(cycles: number): Recording {
    const { periodPs } = this.socket;
    return { periodPs, endPs: cycles * periodPs, signals: this.sources.map(({ signal }) => signal) };
  }

  private edge(clock: number): number {
    return clock * this.socket.periodPs + Math.floor(this.socket.periodPs / 2);
  }

  private sample(time: number): void {
    for (const source of this.sources) {
      const value = source.read();
      if (value === source.last) continue;
      source.last = value;
      source.signal.times.push(time);
      source.signal.values.push(typeof value === 'string' ? value : toBits(value, source.signal.width));
    }
  }
}
