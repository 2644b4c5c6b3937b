import { binary } from '@shared/coding/bits';
import type { Branch } from '@shared/coding/convolutional';
import type { Text } from '@shared/messages/text';
import type { Pen, Point, Sketch } from './sketch';
import type { Page, Walk } from './walk';

const LABEL_GAP = 24;

/** Time from left to right, and a row for each state on show, from the top. */
export class TrellisGrid {
  readonly states: number[];
  readonly rowHeight: number;
  readonly height: number;

  constructor(
    private readonly sketch: Sketch,
    private readonly walk: Walk,
    readonly page: Page,
    states: Iterable<number>,
    readonly columnWidth: number,
    tallest: number,
  ) {
    this.states = [...new Set(states)].sort((a, b) => a - b);
    this.rowHeight = Math.max(19, Math.min(62, Math.floor(tallest / Math.max(1, this.states.length - 1))));
    this.height = (this.states.length - 1) * this.rowHeight;
    for (const state of this.states) {
      sketch.text([-LABEL_GAP, this.at(0, state)[1]], binary(state, walk.code.memory), { anchor: 'end' });
    }
  }

  /** The instants that bound the page's clocks. */
  get times(): number[] {
    return Array.from({ length: this.page.to - this.page.from + 1 }, (_, index) => this.page.from + index);
  }

  x(time: number): number {
    return (time - this.page.from) * this.columnWidth;
  }

  at(time: number, state: number): Point {
    return [this.x(time), this.states.indexOf(state) * this.rowHeight];
  }

  shows({ from, to }: Pick<Branch, 'from' | 'to'>): boolean {
    return this.states.includes(from) && this.states.includes(to);
  }

  branch(time: number, { from, to }: Pick<Branch, 'from' | 'to'>, pen: Pen): void {
    this.sketch.line([this.at(time, from), this.at(time + 1, to)], pen);
  }

  /** Shades the clock on show, unless it is the last: the finished drawing is the one that goes into a report. */
  markStep(top: number, bottom: number): void {
    if (this.walk.step === this.walk.path.length) return;
    const centre: Point = [this.x(this.walk.step - 0.5), (top + bottom) / 2];
    this.sketch.box(centre, this.columnWidth, bottom - top, { fill: 'litSoft' }, 5);
  }

  /** A captioned row with a cell above or below each clock. */
  row(y: number, caption: Text, drawCell: (centre: Point, time: number) => void): void {
    const lettering = { anchor: 'end', prose: true, size: 11, tone: 'muted' } as const;
    this.sketch.text([-LABEL_GAP, y], caption[this.walk.language], lettering);
    for (const time of this.times.slice(0, -1)) drawCell([this.x(time + 0.5), y], time);
  }
}
