import { trellisOf, type Code, type Trellis } from '../convolutional';
import { windowOf, type Kernel } from './kernel';

/** For each state, the 2^k branches that enter it, in order. */
function incomingBranches({ states, next }: Trellis, k: number): Int32Array {
  const incoming = new Int32Array(next.length);
  const found = new Uint8Array(states);
  next.forEach((state, branch) => (incoming[(state << k) + found[state]++] = branch));
  return incoming;
}

/** The textbook algorithm, for any code and for real values. A metric sums the sizes of the values that disagree. */
export class PlainKernel implements Kernel {
  readonly received: Float64Array;
  readonly decoded: Uint8Array;
  /** By state, after the last row taken. Infinite where no path arrives. */
  metrics: Float64Array;
  private spare: Float64Array;
  private readonly trellis: Trellis;
  private readonly incoming: Int32Array;
  /** What each incoming branch sends. In a tail, those that may not be taken send a symbol of infinite cost. */
  private readonly symbols: Uint16Array;
  private readonly tailSymbols: Uint16Array;
  private readonly candidates: Float64Array;
  private readonly choices: Uint8Array;
  private readonly costs: Float64Array;

  constructor(
    private readonly code: Code,
    rows = windowOf(code).rows,
  ) {
    const { states, output, flush } = (this.trellis = trellisOf(code));
    const [ways, barred] = [1 << code.k, 1 << code.n];
    this.incoming = incomingBranches(this.trellis, code.k);
    this.symbols = Uint16Array.from(this.incoming, (branch) => output[branch]);
    this.tailSymbols = Uint16Array.from(this.incoming, (branch) =>
      branch % ways === flush[branch >> code.k] ? output[branch] : barred,
    );
    this.candidates = new Float64Array(ways);
    this.received = new Float64Array(rows * code.n);
    this.decoded = new Uint8Array(rows * code.k);
    this.choices = new Uint8Array(rows * states);
    this.costs = new Float64Array(barred + 1).fill(Infinity);
    this.metrics = new Float64Array(states);
    this.spare = new Float64Array(states);
    this.restart();
  }

  restart(): void {
    this.metrics.fill(Infinity)[0] = 0;
  }

  advance(from: number, to: number, tail: boolean): void {
    for (let row = from; row < to; row++) {
      this.priceSymbols(row);
      const { metrics, spare } = this;
      const symbols = tail ? this.tailSymbols : this.symbols;
      if (this.code.k === 1) this.selectOfTwo(row, symbols);
      else this.select(row, symbols);
      this.metrics = spare;
      this.spare = metrics;
    }
  }

  bestState(): number {
    const { metrics } = this;
    return metrics.reduce((best, metric, state) => (metric < metrics[best] ? state : best), 0);
  }

  /** The branch by which the survivor of a state entered it, as an index into the trellis. */
  survivor(row: number, state: number): number {
    return this.incoming[(state << this.code.k) + this.choices[row * this.trellis.states + state]];
  }

  traceBack(state: number, rows: number): void {
    const { k } = this.code;
    for (let row = rows - 1; row >= 0; row--) {
      const branch = this.survivor(row, state);
      for (let bit = 0; bit < k; bit++) this.decoded[row * k + bit] = (branch >> (k - 1 - bit)) & 1;
      state = branch >> k;
    }
  }

  slide(rows: number): void {
    this.choices.copyWithin(0, rows * this.trellis.states);
    // Only differences count, and small numbers keep their precision through an endless stream.
    const least = this.metrics[this.bestState()];
    this.metrics = this.metrics.map((metric) => metric - least);
  }

  /** No branch depends on a comparison: on noisy input the processor would guess half of them wrong. */
  private select(row: number, symbols: Uint16Array): void {
    const { incoming, choices, costs, metrics, spare, candidates } = this;
    const { k } = this.code;
    for (let state = 0, entry = 0; state < metrics.length; state++) {
      let choice = 0;
      for (let way = 0; way < candidates.length; way++, entry++) {
        const metric = (candidates[way] = metrics[incoming[entry] >> k] + costs[symbols[entry]]);
        choice += (way - choice) & -(metric < candidates[choice]);
      }
      spare[state] = candidates[choice];
      choices[row * metrics.length + state] = choice;
    }
  }

  /** The same for one input, where the inner loop would cost more than its work. */
  private selectOfTwo(row: number, symbols: Uint16Array): void {
    const { incoming, choices, costs, metrics, spare, candidates } = this;
    const states = metrics.length;
    for (let state = 0, entry = 0, place = row * states; state < states; state++, entry += 2) {
      const first = (candidates[0] = metrics[incoming[entry] >> 1] + costs[symbols[entry]]);
      const second = (candidates[1] = metrics[incoming[entry + 1] >> 1] + costs[symbols[entry + 1]]);
      const choice = +(second < first);
      spare[state] = candidates[choice];
      choices[place++] = choice;
    }
  }

  private priceSymbols(row: number): void {
    const { costs, received } = this;
    const { n } = this.code;
    costs[0] = 0;
    for (let place = 0; place < n; place++) {
      const value = received[row * n + n - 1 - place];
      const size = Math.abs(value);
      for (let symbol = 0; symbol < 1 << place; symbol++) {
        costs[symbol | (1 << place)] = costs[symbol] + (size + value) / 2;
        costs[symbol] += (size - value) / 2;
      }
    }
  }
}
