import { netlistSays } from '@shared/messages/netlist';
import type { FlipFlop, Loop, Word } from '../gates/circuit';
import { Graph, not, ONE, ZERO, type Bit } from '../gates/graph';
import type { Driver, Nets } from './nets';
import { Unsupported } from './unsupported';
import { bitwiseCells, wordCells } from './word-cells';
import { digit, outputOf, parameter, type Net, type YosysCell } from './yosys-json';

/** Each net is read as two bits: its value, and whether it is at high impedance instead. */
type Rail = 'value' | 'float';

/** A cell of the mended Verilog that is one at the instant when its input rises. */
export const EDGE_CELL = 'banco_edge';
const FLIP_FLOPS = ['$dff', '$adff', '$aldff', '$dffsr'];

/** Turns nets into gates on demand, so that logic which reaches no output is never built. */
export class GateReader {
  readonly graph = new Graph();
  readonly flipFlops: FlipFlop[] = [];
  readonly loops: Loop[] = [];
  /** The clock of each variable that stands for an EDGE_CELL. */
  readonly edges = new Map<Bit, Bit>();
  readonly known = { value: new Map<Net, Bit>(), float: new Map<Net, Bit>() };
  /** The nets being read, outermost first. Meeting one again closes a loop, which is cut there. */
  private readonly open = {
    value: new Map<Net, Loop | undefined>(),
    float: new Map<Net, Loop | undefined>(),
  };
  private readonly cuts = new Set<Net>();
  private readonly words = new Map<YosysCell, Word>();
  private readonly unfinished: (() => void)[] = [];

  constructor(private readonly nets: Nets) {}

  input(net: Net): Bit {
    const variable = this.graph.variable();
    this.known.value.set(net, variable);
    return variable;
  }

  read(net: Net, rail: Rail = 'value'): Bit {
    if (typeof net === 'string') return net === (rail === 'value' ? '1' : 'z') ? ONE : ZERO;
    const known = this.known[rail].get(net);
    if (known !== undefined) return known;
    const driver = this.nets.driverOf(net);
    if (!driver || (rail === 'float' && !this.nets.mayFloat(net))) return ZERO;
    const open = this.open[rail];
    if (open.has(net)) return this.cut(net, rail);

    open.set(net, undefined);
    const bit = this.drive(net, driver, rail);
    const loop = open.get(net);
    open.delete(net);
    if (loop) loop.next = bit;
    else this.known[rail].set(net, bit);
    return loop?.q ?? bit;
  }

  /** Reads the inputs of every flip-flop met so far, and of those met on the way. */
  finish(): void {
    for (const readInputs of this.unfinished) readInputs();
  }

  private cut(net: Net, rail: Rail): Bit {
    const path = [...this.open[rail].keys()];
    const names = path.slice(path.indexOf(net)).map((each) => this.nets.nameOf(each));
    const loop: Loop = { q: this.graph.variable(), next: ZERO, start: 0, ...this.nets.placeOf(net) };
    if (rail === 'value')
      Object.assign(loop, { name: names.find(Boolean) ?? '?', start: this.nets.startOf(net, 'loop') });
    this.loops.push(loop);
    this.cuts.add(net);
    this.open[rail].set(net, loop);
    this.known[rail].set(net, loop.q);
    return loop.q;
  }

  private drive(net: Net, driver: Driver, rail: Rail): Bit {
    const { cell, index } = driver;
    const { A, B, C, D, S } = cell.connections;
    if (FLIP_FLOPS.includes(cell.type)) return this.flipFlop(net, driver, rail);
    if (cell.type === '$mux') return this.pick(this.read(S[0]), B[index], A[index], rail);
    if (cell.type === '$dlatch') return this.pick(this.active(cell, 'EN'), D[index], net, rail);
    if (cell.type === '$pmux') return this.chosen(this.armsOf(driver, (arm) => this.read(arm, rail)));
    if (cell.type === EDGE_CELL) {
      const edge = this.graph.variable();
      this.edges.set(edge, this.read(C[0]));
      return edge;
    }
    const bitwise = bitwiseCells[cell.type];
    if (!bitwise) return this.word(cell)[index] ?? ZERO;
    const signed = parameter(cell, 'A_SIGNED') === 1 && (!B || parameter(cell, 'B_SIGNED') === 1);
    const operand = (nets: Net[] = []): Bit =>
      this.read(nets[index] ?? (signed ? nets.at(-1) : '0') ?? '0', rail);
    return bitwise(this.graph, operand(A), operand(B));
  }

  /** An arm that can never be chosen is not read, so it closes no loop. */
  private pick(select: Bit, then: Net, otherwise: Net, rail: Rail): Bit {
    const high = select === ZERO ? ZERO : this.read(then, rail);
    return this.graph.mux(select, high, select === ONE ? ZERO : this.read(otherwise, rail));
  }

  /** A case statement, in which at most one select is high: the selects by the bit that their arm gives. */
  private armsOf({ cell, index }: Driver, bitOf: (arm: Net) => Bit): Map<Bit, Bit[]> {
    const { A, B, S } = cell.connections;
    const selects = S.map((net) => this.read(net));
    const arms = new Map<Bit, Bit[]>();
    for (const [arm, select] of [...selects, not(this.graph.any(selects))].entries()) {
      if (select === ZERO) continue;
      const bit = bitOf(B[arm * A.length + index] ?? A[index]);
      arms.set(bit, [...(arms.get(bit) ?? []), select]);
    }
    return arms;
  }

  private chosen(arms: Map<Bit, Bit[]>): Bit {
    const { graph } = this;
    if (arms.size > 2)
      return graph.any([...arms].map(([bit, selects]) => graph.and(graph.any(selects), bit)));
    const [[rare, selects], [usual] = [rare]] = [...arms].sort(([, a], [, b]) => a.length - b.length);
    return graph.mux(graph.any(selects), rare, usual);
  }

  private word(cell: YosysCell): Word {
    const build = wordCells[cell.type];
    if (!build) throw new Unsupported(netlistSays.unknownCell({ cell: cell.type }));
    const { A = [], B = [] } = cell.connections;
    const word =
      this.words.get(cell) ??
      build({
        graph: this.graph,
        a: A.map((net) => this.read(net)),
        b: B.map((net) => this.read(net)),
        aSigned: parameter(cell, 'A_SIGNED') === 1,
        bSigned: parameter(cell, 'B_SIGNED') === 1,
        width: outputOf(cell).length,
      });
    this.words.set(cell, word);
    return word;
  }

  private active(cell: YosysCell, port: string, index = 0): Bit {
    const net = cell.connections[port]?.[index];
    if (net === undefined) return ZERO;
    return parameter(cell, `${port}_POLARITY`) === 1 ? this.read(net) : not(this.read(net));
  }

  /** Zero where multiplexers hand a flip-flop's own output on to this net. `known` starts with that output. */
  private differs(net: Net, known: Map<Net, Bit>): Bit {
    const { cell, index = 0 } = this.nets.driverOf(net) ?? {};
    const isChoice = (cell?.type === '$mux' || cell?.type === '$pmux') && !this.cuts.has(net);
    if (known.has(net) || !isChoice) return known.get(net) ?? ONE;
    const bit = this.chosen(this.armsOf({ cell, index }, (arm) => this.differs(arm, known)));
    known.set(net, bit);
    return bit;
  }

  private flipFlop(net: Net, { cell, index }: Driver, rail: Rail): Bit {
    const q = this.graph.variable();
    this.unfinished.push(() => {
      const { D, AD } = cell.connections;
      const [set, clear] = [this.active(cell, 'SET', index), this.active(cell, 'CLR', index)];
      const loaded = AD?.[index] ?? (digit(cell.parameters.ARST_VALUE, index) as Net | undefined);
      const setOrCleared = rail === 'value' ? not(clear) : ZERO;
      this.flipFlops.push({
        q,
        start: rail === 'value' ? this.nets.startOf(net, 'flipFlop') : 0,
        clock: this.active(cell, 'CLK'),
        d: this.read(D[index], rail),
        loads: rail === 'value' ? this.differs(D[index], new Map([[net, ZERO]])) : ONE,
        force: this.graph.any([this.active(cell, 'ARST'), this.active(cell, 'ALOAD'), set, clear]),
        forced: loaded === undefined ? setOrCleared : this.read(loaded, rail),
      });
    });
    return q;
  }
}
