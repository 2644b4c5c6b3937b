// Viterbi's algorithm at work: the received word above the trellis, the survivors in it, and the decision below.
import { binary } from '@shared/coding/bits';
import type { Branch } from '@shared/coding/convolutional';
import type { Survivors } from '@shared/coding/viterbi/survivors';
import { diagramSays as say } from '@shared/messages/code-panel';
import { Sketch, widthOf, type Drawing, type Pen, type Point } from './sketch';
import { TrellisGrid } from './trellis-grid';
import { everyState, extentLegend, finish, fitsWhole, pageOf, type Walk } from './walk';

/** What arrived for the word that a walk sends. */
export interface Reception {
  values: ArrayLike<number>;
  soft: boolean;
  flipped: ReadonlySet<number>;
  survivors: Survivors;
}

const pens = {
  sent: { tone: 'rightSoft', width: 9 },
  dropped: { tone: 'faint', width: 1, dashed: true },
  survivor: { tone: 'ink', width: 1.25 },
  best: { tone: 'lit', width: 3 },
} satisfies Record<string, Pen>;

/** In a large code, this many of the likeliest survivors are drawn. */
const RIVALS = 3;

const cellWidth = (soft: boolean): number => (soft ? 36 : 20);

function drawReceived(sketch: Sketch, walk: Walk, reception: Reception, [x, y]: Point, time: number): void {
  const { code, path, language } = walk;
  const { values, soft, flipped } = reception;
  for (let place = 0; place < code.n; place++) {
    const index = time * code.n + place;
    const bit = values[index] < 0 ? 1 : 0;
    const wrong = bit !== ((path[time].output >> (code.n - 1 - place)) & 1);
    const text = soft ? `${bit ? '−' : '+'}${Math.abs(values[index]).toFixed(1)}` : String(bit);
    const centre: Point = [x + (place - (code.n - 1) / 2) * (cellWidth(soft) + 2), y];
    const paint = wrong ? ({ fill: 'wrongSoft', stroke: 'wrong', width: 2.25 } as const) : undefined;
    const cell = sketch.box(centre, cellWidth(soft), 22, paint ?? { fill: 'paper', stroke: 'faint' }, 4);
    const label = say.receivedBit({ number: index + 1, value: text })[language];
    cell.toggle = { index, label, pressed: flipped.has(index) };
    sketch.text(centre, text, { bold: wrong, tone: wrong ? 'wrong' : 'ink' });
  }
}

/** Each branch that won its state. It has been dropped once no survivor runs through it any more. */
function drawSurvivors(grid: TrellisGrid, survivors: Survivors, step: number, ranking: number[]): void {
  let alive = new Set(ranking);
  for (let time = step; time > grid.page.from; time--) {
    for (const state of grid.states.filter((each) => survivors.metrics[time][each] < Infinity)) {
      const branch = survivors.into(time, state);
      if (grid.shows(branch)) grid.branch(time - 1, branch, alive.has(state) ? pens.survivor : pens.dropped);
    }
    alive = new Set([...alive].map((state) => survivors.into(time, state).from));
  }
}

function drawMetrics(
  sketch: Sketch,
  grid: TrellisGrid,
  { survivors, soft }: Reception,
  best: Branch[],
): void {
  for (const time of grid.times) {
    for (const state of grid.states) {
      const metric = time <= best.length ? survivors.metrics[time][state] : Infinity;
      const at = grid.at(time, state);
      if (metric === Infinity) {
        sketch.circle(at, 2.5, { fill: 'faint' });
        continue;
      }
      const lit = state === (best[time - 1]?.to ?? 0);
      const text = metric.toFixed(soft ? 1 : 0);
      const paint = { fill: lit ? 'lit' : 'paper', stroke: lit ? 'lit' : 'muted', width: 1 } as const;
      sketch.box(at, Math.max(17, widthOf(text, 11) + 8), 17, paint, 8.5);
      sketch.text(at, text, { size: 11, tone: lit ? 'onLit' : 'ink', bold: lit });
    }
  }
}

export function survivorDiagram(walk: Walk, reception: Reception): Drawing {
  const { code, path, step } = walk;
  const { survivors, soft } = reception;
  const whole = code.memory <= 4 && fitsWhole(code, 64);
  const width = Math.max(64, code.n * (cellWidth(soft) + 2) + 10);
  const page = pageOf(walk, Math.min(whole ? 12 : 8, Math.floor(780 / width)));
  const ranking = survivors.ranking(step);
  const rivals = ranking.slice(0, RIVALS).map((state) => survivors.pathTo(step, state));
  const [best] = rivals;
  const near = [path, ...rivals].flatMap((each) => each.slice(page.from, page.to));
  const states = whole ? everyState(code) : near.flatMap(({ from, to }) => [from, to]);
  const sketch = new Sketch();
  const grid = new TrellisGrid(
    sketch,
    walk,
    page,
    states,
    Math.max(width, Math.min(96, 700 / (page.to - page.from))),
    160,
  );
  const trace = (branches: Branch[], pen: Pen): void =>
    branches
      .slice(page.from, page.to)
      .forEach((branch, column) => grid.branch(page.from + column, branch, pen));

  grid.markStep(-68, grid.height + 54);
  trace(path, pens.sent);
  drawSurvivors(grid, survivors, step, ranking);
  trace(best, pens.best);
  drawMetrics(sketch, grid, reception, best);

  grid.row(-57, say.sent(), (at, time) =>
    sketch.text(at, binary(path[time].output, code.n), { tone: 'muted' }),
  );
  grid.row(-32, say.received(), (at, time) => drawReceived(sketch, walk, reception, at, time));
  grid.row(grid.height + 25, say.decoded(), (at, time) => {
    if (time >= step) return;
    const [text, wrong] = [binary(best[time].input, code.k), best[time].input !== path[time].input];
    if (wrong) sketch.box(at, widthOf(text) + 10, 18, { fill: 'wrongSoft', stroke: 'wrong', width: 2.25 });
    sketch.text(at, text, { bold: true, tone: wrong ? 'wrong' : 'ink' });
  });
  grid.row(grid.height + 44, say.input(), (at, time) =>
    sketch.text(at, binary(path[time].input, code.k), { tone: 'muted' }),
  );
  return finish(sketch, walk, say.survivors(), [
    { text: say.likeliest(), pen: pens.best },
    { text: say.survivor(), pen: pens.survivor },
    { text: say.dropped(), pen: pens.dropped },
    { text: say.sentPath(), pen: pens.sent },
    ...extentLegend(walk, page, grid.states.length),
  ]);
}
