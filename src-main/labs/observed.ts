import { UNDEFINED, type Observation } from '@shared/simulation';

/** A watched pin through one case. */
export class PinHistory {
  private readonly clocks: number[] = [];
  private readonly values: number[] = [];

  constructor({ changes }: Observation, pin: number) {
    for (let index = 0; index < changes.length; index += 3) {
      if (changes[index + 1] !== pin) continue;
      this.clocks.push(changes[index]);
      this.values.push(changes[index + 2]);
    }
  }

  at(clock: number): number {
    return this.values[this.indexAt(clock)] ?? UNDEFINED;
  }

  /** The first clock from `from` up to but excluding `to` whose value passes the test. */
  find(from: number, to: number, test: (value: number) => boolean): number | undefined {
    for (let index = Math.max(0, this.indexAt(from)); index < this.clocks.length; index++) {
      const clock = Math.max(from, this.clocks[index]);
      if (clock >= to) break;
      if (test(this.values[index])) return clock;
    }
    return undefined;
  }

  private indexAt(clock: number): number {
    let low = 0;
    let high = this.clocks.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.clocks[middle] <= clock) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
