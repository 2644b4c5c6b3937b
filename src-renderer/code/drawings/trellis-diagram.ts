import { binary } from '@shared/coding/bits';
import { pathOf, trellisOf, type Branch } from '@shared/coding/convolutional';
import { diagramSays as say } from '@shared/messages/code-panel';
import { Sketch, widthOf, type Drawing } from './sketch';
import { TrellisGrid } from './trellis-grid';
import {
  branchesFrom,
  branchLegend,
  branchPen,
  everyState,
  extentLegend,
  finish,
  fitsWhole,
  pageOf,
  sameBranch,
  type Page,
  type Walk,
} from './walk';

/** A tail leaves no choice. */
function choicesAt({ code, path, tail }: Walk, time: number, state: number): Branch[] {
  const branches = branchesFrom(code, state);
  return time < path.length - tail ? branches : [branches[trellisOf(code).flush[state]]];
}

/** For each clock of the page, the branches that the encoder could take, having started in state 0. */
function everyBranch(walk: Walk, { from, to }: Page): Branch[][] {
  const { code, path, tail } = walk;
  // Every state can be reached from `code.tail` clocks on, until the tail begins.
  const start = Math.min(from, path.length - tail);
  let reached = start >= code.tail ? everyState(code) : [0];
  const columns: Branch[][] = [];
  for (let time = start >= code.tail ? start : 0; time < to; time++) {
    const branches = reached.flatMap((state) => choicesAt(walk, time, state));
    if (time >= from) columns.push(branches);
    reached = [...new Set(branches.map((branch) => branch.to))];
  }
  return columns;
}

/** The path, and at each clock one branch that it did not take. */
const nearPath = (walk: Walk, { from, to }: Page): Branch[][] =>
  walk.path
    .slice(from, to)
    .map((taken, column) =>
      choicesAt(walk, from + column, taken.from).filter(({ input }) => input >> 1 === taken.input >> 1),
    );

export function trellisDiagram(walk: Walk): Drawing {
  const { code, path } = walk;
  const whole = code.memory <= 4 && fitsWhole(code, 64);
  // With no message, a few clocks are drawn all the same, with nothing lit.
  const blank = { ...walk, path: pathOf(code, new Uint8Array(code.k * Math.min(6, code.tail + 2))), step: 1 };
  const drawn = path.length > 0 ? walk : blank;
  // A message that does not fit is shown a byte at a time.
  const page = pageOf(drawn, whole && path.length <= 12 ? 12 : 8);
  const columns = (whole ? everyBranch : nearPath)(drawn, page);
  const states = whole ? everyState(code) : columns.flat().flatMap(({ from, to }) => [from, to]);
  const width = Math.max(widthOf('0'.repeat(code.n + 3)), Math.min(104, Math.floor(760 / columns.length)));
  const sketch = new Sketch();
  const grid = new TrellisGrid(sketch, walk, page, states, width, 230);
  const labelled = code.k === 1 && code.memory <= 2;

  grid.markStep(-60, grid.height + 16);
  for (const lit of [false, true]) {
    columns.forEach((branches, column) => {
      const time = page.from + column;
      for (const branch of branches.filter((each) => sameBranch(each, path[time]) === lit)) {
        grid.branch(time, branch, branchPen(code, branch, lit));
      }
    });
  }
  columns.forEach((branches, column) => {
    const time = page.from + column;
    for (const branch of labelled ? branches : []) {
      const [[x, y], [toX, toY]] = [grid.at(time, branch.from), grid.at(time + 1, branch.to)];
      const lit = sameBranch(branch, path[time]);
      const along = y === toY ? 0.5 : 0.22;
      const lettering = { size: 10.5, backed: y !== toY, bold: lit, tone: lit ? 'lit' : 'muted' } as const;
      const clear = y !== toY ? 0 : y === 0 ? -9 : 9;
      sketch.text(
        [x + along * (toX - x), y + along * (toY - y) + clear],
        binary(branch.output, code.n),
        lettering,
      );
    }
  });
  for (const time of grid.times) {
    const visited = path[time]?.from ?? path[time - 1]?.to;
    for (const state of grid.states) {
      sketch.circle(grid.at(time, state), state === visited ? 5 : 2.75, {
        fill: state === visited ? 'lit' : 'ink',
      });
    }
    sketch.text([grid.x(time), grid.height + 26], String(time), { size: 11, tone: 'muted' });
  }
  grid.row(grid.height + 26, say.time(), () => undefined);
  if (path.length > 0) {
    grid.row(-48, say.input(), (at, time) =>
      sketch.text(at, binary(path[time].input, code.k), { bold: true }),
    );
    grid.row(-30, say.output(), (at, time) =>
      sketch.text(at, binary(path[time].output, code.n), { bold: true }),
    );
  }
  return finish(sketch, walk, say.trellis(), [
    ...branchLegend(walk),
    ...extentLegend(walk, page, grid.states.length),
  ]);
}
