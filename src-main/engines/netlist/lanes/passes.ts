// Time within a clock moves in passes. In each, logic settles and then everything that remembers is updated at once,
// so a flip-flop on a gated clock samples the same values as one on the clock itself.
import type { Circuit, FlipFlop } from '../gates/circuit';
import { Graph, not, ONE, ZERO, type Bit } from '../gates/graph';
import type { Plug } from '../plug';
import type { Assignment } from './gate-code';
import { VECTOR_BYTES } from './lanes';
import type { Layout } from './layout';

/** The level of the clock pin: ZERO or ONE. */
export type Level = Bit;

/** The logic of each kind of pass, over one graph whose variables are vectors in memory. */
export class Passes {
  readonly graph = new Graph();
  private readonly variables = new Map<number, Bit>();
  private readonly addresses = new Map<Bit, number>();
  /** A bit of the circuit, at either level of the clock. */
  private readonly at: ((bit: Bit) => Bit)[];

  constructor(
    private readonly circuit: Circuit,
    private readonly plug: Plug,
    private readonly layout: Layout,
  ) {
    this.at = [ZERO, ONE].map((level) =>
      this.graph.copier(circuit.gates, (variable) => {
        const address = layout.addressOf(variable);
        if (plug.high.includes(variable)) return ONE;
        return variable === plug.clock ? level : address === undefined ? ZERO : this.stored(address);
      }),
    );
  }

  readonly addressOf = (variable: Bit): number => this.addresses.get(variable) ?? 0;

  /** Power-on is no edge, whatever level a derived clock starts at. */
  start(): Assignment[] {
    return this.clockLevels(ZERO);
  }

  /** The pass in which the clock pin comes to this level. */
  edge(level: Level): Assignment[] {
    const { clocked } = this.layout;
    if (level === ZERO) return this.update(ZERO, this.stored(clocked));
    return [...this.update(ONE, ONE), { at: clocked, bit: ONE }];
  }

  /** A pass between edges, which also tells in which lanes it changed anything. */
  settle(level: Level): Assignment[] {
    const assignments = this.update(level, ZERO);
    const changes = assignments.map(({ at, bit }) => this.graph.xor(bit, this.stored(at)));
    return [...assignments, { at: this.layout.unsettled, bit: this.graph.any(changes) }];
  }

  /** One in every lane where `settle` might change something, and far cheaper than it. */
  restless(level: Level): Bit {
    if (this.circuit.loops.length > 0) return ONE;
    const forces = this.circuit.flipFlops.map(({ force }) => this.at[level](force));
    const ticks = this.clockLevels(level).map(({ at, bit }) => this.graph.xor(bit, this.stored(at)));
    return this.graph.any([...new Set(forces), ...ticks]);
  }

  /** The output pins as the rising edge sees them. */
  sample(): Assignment[] {
    return this.plug.pins.flatMap(({ bits, floats }, pin) => {
      const { at, vectors } = this.layout.pins[pin];
      return floats ? this.copy([...bits, ...floats].slice(0, vectors), ZERO, at) : [];
    });
  }

  copy(bits: readonly Bit[], level: Level, to: number): Assignment[] {
    return bits.map((bit, index) => ({ at: to + index * VECTOR_BYTES, bit: this.at[level](bit) }));
  }

  /** `edge` has the lanes in which the clock pin has just come to `level`. */
  private update(level: Level, edge: Bit): Assignment[] {
    const { flipFlops, loops } = this.circuit;
    const place = (q: Bit): number => this.layout.addressOf(q) ?? 0;
    return [
      ...flipFlops.map((flipFlop) => ({ at: place(flipFlop.q), ...this.next(flipFlop, level, edge) })),
      ...loops.map(({ q, next }) => ({ at: place(q), bit: this.at[level](next) })),
      ...this.clockLevels(level),
    ].filter(({ at, bit }) => bit !== this.stored(at));
  }

  private next(flipFlop: FlipFlop, level: Level, edge: Bit): Omit<Assignment, 'at'> {
    const { q, clock, d, loads = ONE, force, forced } = flipFlop;
    const { graph } = this;
    const now = this.at[level];
    const last = this.layout.lastLevels.get(clock);
    const fires = graph.and(now(clock), last === undefined ? edge : not(this.stored(last)));
    // Logic that reads the clock pin as data has not yet followed it when the edge comes.
    const before = this.at[last === undefined ? not(level) : level];
    const [data, enable] = fires === ZERO ? [ZERO, ZERO] : [before(d), before(loads)];
    return {
      bit: graph.mux(now(force), now(forced), graph.mux(fires, data, now(q))),
      guard: graph.or(now(force), graph.and(fires, enable)),
    };
  }

  private clockLevels(level: Level): Assignment[] {
    return [...this.layout.lastLevels].map(([clock, at]) => ({ at, bit: this.at[level](clock) }));
  }

  private stored(address: number): Bit {
    const variable = this.variables.get(address) ?? this.graph.variable();
    this.variables.set(address, variable);
    this.addresses.set(variable, address);
    return variable;
  }
}
