import { branchOf, type Branch, type Code } from '../convolutional';
import { PlainKernel } from './plain-kernel';

/** The decoding of one short word with every step kept, to be looked at. Time counts the symbols taken. */
export class Survivors {
  /** By time and state. Infinite where no path arrives. */
  readonly metrics: Float64Array[];
  private readonly kernel: PlainKernel;

  constructor(
    private readonly code: Code,
    values: ArrayLike<number>,
    terminated: boolean,
  ) {
    const rows = values.length / code.n;
    const kernel = (this.kernel = new PlainKernel(code, rows));
    kernel.received.set(values);
    this.metrics = [kernel.metrics.slice()];
    for (let row = 0; row < rows; row++) {
      kernel.advance(row, row + 1, terminated && row >= rows - code.tail);
      this.metrics.push(kernel.metrics.slice());
    }
  }

  /** The states that some path has reached by then, the likeliest first. */
  ranking(time: number): number[] {
    const metrics = this.metrics[time];
    return [...metrics.keys()]
      .filter((state) => metrics[state] < Infinity)
      .sort((a, b) => metrics[a] - metrics[b]);
  }

  /** The branch that won the way into a state. */
  into(time: number, state: number): Branch {
    const index = this.kernel.survivor(time - 1, state);
    return branchOf(this.code, index >> this.code.k, index % (1 << this.code.k));
  }

  /** The survivor of a state, from time 0. */
  pathTo(time: number, state: number): Branch[] {
    const path = new Array<Branch>(time);
    for (; time > 0; time--) state = (path[time - 1] = this.into(time, state)).from;
    return path;
  }
}
