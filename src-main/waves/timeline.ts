import { sharedWords, TIME_PAGE_BITS, TIME_PAGE_MASK, type StoredChanges } from './layout';

const WORD = 2 ** 32;
const join = (high: number, low: number): bigint => (BigInt(high) << 32n) | BigInt(low);

/** The instants at which anything changes, exact to 64 bits, in order. */
export class Timeline {
  private readonly pages: Uint32Array[];
  steps: number;

  constructor(stored: Pick<StoredChanges, 'steps' | 'timePages'> = { steps: 0, timePages: [] }) {
    this.pages = stored.timePages;
    this.steps = stored.steps;
  }

  get stored(): Pick<StoredChanges, 'steps' | 'timePages'> {
    return { steps: this.steps, timePages: this.pages };
  }

  /** Adds an instant later than all the others, and returns its step. */
  push(high: number, low: number): number {
    const at = 2 * (this.steps & TIME_PAGE_MASK);
    if (at === 0) this.pages.push(sharedWords(2 << TIME_PAGE_BITS));
    const page = this.pages[this.steps >>> TIME_PAGE_BITS];
    page[at] = low;
    page[at + 1] = high;
    return this.steps++;
  }

  timeOf(step: number): bigint {
    const page = this.pages[step >>> TIME_PAGE_BITS];
    const at = 2 * (step & TIME_PAGE_MASK);
    return join(page[at + 1], page[at]);
  }

  /** The last step at or before a time, or -1. */
  stepAt(time: bigint): number {
    return this.search(Number(time >> 32n), Number(time & 0xffffffffn), 0, this.steps);
  }

  /** `stepAt` for the last tick of each of `parts` equal parts of a span. */
  divide(from: bigint, to: bigint, parts: number): Int32Array {
    const [high, low, span] = [Number(from >> 32n), Number(from & 0xffffffffn), Number(to - from)];
    const ends = new Int32Array(parts);
    const last = (ends[parts - 1] = this.stepAt(to));
    let step = this.stepAt(from);
    for (let part = 0; part < parts - 1; part++) {
      const time = low + Math.floor((span * (part + 1)) / parts);
      const [partHigh, partLow] = [high + Math.floor(time / WORD), time % WORD];
      // Steps are mostly spread evenly, so the search starts from an even share and widens only if it must.
      const guess = step + Math.round((last - step) / (parts - part));
      let [least, most] = [guess, guess + 1];
      for (let reach = 2; least > step && !this.reached(least, partHigh, partLow); reach *= 4) least -= reach;
      for (let reach = 2; most <= last && this.reached(most, partHigh, partLow); reach *= 4) most += reach;
      step = ends[part] = this.search(partHigh, partLow, Math.max(least, step) + 1, Math.min(most, last + 1));
    }
    return ends;
  }

  private reached(step: number, high: number, low: number): boolean {
    const page = this.pages[step >>> TIME_PAGE_BITS];
    const at = 2 * (step & TIME_PAGE_MASK);
    return page[at + 1] < high || (page[at + 1] === high && page[at] <= low);
  }

  private search(high: number, low: number, least: number, most: number): number {
    while (least < most) {
      const middle = (least + most) >>> 1;
      if (this.reached(middle, high, low)) least = middle + 1;
      else most = middle;
    }
    return least - 1;
  }
}
