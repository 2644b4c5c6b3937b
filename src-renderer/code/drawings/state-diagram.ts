import { binary } from '@shared/coding/bits';
import type { Branch, Code } from '@shared/coding/convolutional';
import { diagramSays as say } from '@shared/messages/code-panel';
import { Sketch, toward, widthOf, type Drawing, type Pen, type Point } from './sketch';
import { layoutOf, type Arrow, type Layout } from './state-layout';
import {
  branchesFrom,
  branchLabel,
  branchLegend,
  branchPen,
  everyState,
  extentLegend,
  finish,
  fitsWhole,
  pageOf,
  sameBranch,
  type Walk,
} from './walk';

function arrowsOf(code: Code, branches: Branch[]): Arrow[] {
  const groups = new Map<string, Branch[]>();
  for (const branch of branches) {
    const group = groups.get(`${branch.from} ${branch.to}`) ?? [];
    if (!group.some((other) => sameBranch(branch, other))) group.push(branch);
    groups.set(`${branch.from} ${branch.to}`, group);
  }
  return [...groups.values()].map((group) => ({
    from: group[0].from,
    to: group[0].to,
    branches: group,
    label: group.map((branch) => branchLabel(code, branch)).join(', '),
  }));
}

/** Where the line from a state's centre toward a point leaves its outline, which has round ends. */
function rim({ node }: Layout, centre: Point, target: Point): Point {
  const straight = (node.width - node.height) / 2;
  const isInside = ([x, y]: Point): boolean =>
    Math.hypot(Math.max(0, Math.abs(x - centre[0]) - straight), y - centre[1]) < node.height / 2 + 1;
  let distance = node.height / 2;
  while (distance < node.width && isInside(toward(centre, target, distance))) distance += 0.5;
  return toward(centre, target, distance);
}

function drawLoop(sketch: Sketch, layout: Layout, { from, label }: Arrow, pen: Pen): Point {
  const [[x, y], [dx, dy]] = [layout.at(from), layout.outward(from)];
  const { width, height } = layout.node;
  const cap: Point = [x + (dx * (width - height)) / 2, y];
  const at = (out: number, across: number): Point => [
    cap[0] + dx * out + dy * across,
    cap[1] + dy * out + Math.abs(dx) * across,
  ];
  const [first, second] = [at(1.5 * height, -0.9 * height), at(1.5 * height, 0.9 * height)];
  sketch.curve([toward(cap, first, height / 2), first, second, toward(cap, second, height / 2 + 1)], pen);
  return at(1.24 * height + 6 + (dx === 0 ? 6 : widthOf(label) / 2), 0);
}

/** Draws an arrow and says where its label goes. */
function drawArrow(sketch: Sketch, layout: Layout, arrow: Arrow, pen: Pen): Point {
  const [start, end] = [layout.at(arrow.from), layout.at(arrow.to)];
  if (arrow.from === arrow.to) return drawLoop(sketch, layout, arrow, pen);
  const middle = layout.middle(arrow);
  const controlFor = (a: Point, b: Point): Point => [
    2 * middle[0] - (a[0] + b[0]) / 2,
    2 * middle[1] - (a[1] + b[1]) / 2,
  ];
  const aim = controlFor(start, end);
  const [from, to] = [rim(layout, start, aim), rim(layout, end, aim)];
  sketch.curve([from, controlFor(from, to), to], pen);
  return middle;
}

export function stateDiagram(walk: Walk): Drawing {
  const { code, path, step } = walk;
  const whole = fitsWhole(code, code.k === 1 ? 32 : 16);
  const page = pageOf(walk, whole ? Math.max(1, path.length) : 4);
  const taken = path.slice(page.from, page.to);
  const around = whole ? everyState(code) : taken.length > 0 ? taken.map(({ from }) => from) : [0];
  const arrows = arrowsOf(code, [
    ...around.flatMap((state) => branchesFrom(code, state).slice(0, whole ? 16 : 4)),
    ...taken,
  ]);
  const states = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
  const layout = layoutOf(code, states, arrows);
  const sketch = new Sketch();

  const labels = arrows.map((arrow) => {
    const lit = arrow.branches.some((branch) => taken.some((other) => sameBranch(branch, other)));
    const pen = { ...branchPen(code, arrow.branches[0], lit), arrow: true };
    return { arrow, lit, at: drawArrow(sketch, layout, arrow, pen) };
  });
  for (const { arrow, lit, at } of labels) {
    const now = arrow.branches.some((branch) => sameBranch(branch, path[step - 1]));
    if (now) sketch.box(at, widthOf(arrow.label) + 8, 17, { fill: 'lit' });
    sketch.text(at, arrow.label, { backed: !now, bold: lit, tone: now ? 'onLit' : lit ? 'lit' : 'ink' });
  }
  const { width, height } = layout.node;
  for (const state of states) {
    const now = state === path[step - 1]?.to;
    const visited = taken.some(({ from, to }) => from === state || to === state);
    const fill = now ? 'lit' : visited ? 'litSoft' : 'paper';
    sketch.box(
      layout.at(state),
      width,
      height,
      { fill, stroke: visited ? 'lit' : 'ink', width: 1.5 },
      height / 2,
    );
    sketch.text(layout.at(state), binary(state, code.memory), {
      size: height > 30 ? 15 : 12,
      tone: now ? 'onLit' : 'ink',
    });
  }
  const legend = [
    ...branchLegend(walk),
    { text: say.branchLabels() },
    ...extentLegend(walk, page, states.length),
  ];
  return finish(sketch, walk, say.states(), legend);
}
