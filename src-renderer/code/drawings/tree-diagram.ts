import { binary } from '@shared/coding/bits';
import { diagramSays as say } from '@shared/messages/code-panel';
import { Sketch, widthOf, type Drawing } from './sketch';
import {
  branchesFrom,
  branchLabel,
  branchLegend,
  branchPen,
  extentLegend,
  finish,
  pageOf,
  sameBranch,
  type Walk,
} from './walk';

const LEAF_PITCH = 19;
/** Input bits on one page, which makes 16 leaves. */
const PAGE_BITS = 4;

/** Every message from one state, with a 0 going up. A longer message is shown a page at a time. */
export function treeDiagram(whole: Walk): Drawing {
  // A tail has no forks, so it is left out.
  const path = whole.path.slice(0, whole.path.length - whole.tail);
  const walk = { ...whole, path, tail: 0, step: Math.min(whole.step, path.length) };
  const { code, step } = walk;
  const depth = Math.max(1, Math.floor(PAGE_BITS / code.k));
  const page = pageOf(walk, depth);
  const nodeWidth = widthOf(binary(0, code.memory), 11) + 12;
  const levelWidth = nodeWidth + widthOf('0'.repeat(code.k + code.n + 1), 11) + 52;
  const sketch = new Sketch();

  const grow = (state: number, level: number, y: number, onPath: boolean): void => {
    const x = level * levelWidth;
    const spread = LEAF_PITCH * 2 ** (code.k * (depth - level - 1));
    const taken = onPath ? path[page.from + level] : undefined;
    // The lit branch comes last, since they all share the stem.
    const branches = level < depth ? branchesFrom(code, state) : [];
    for (const branch of branches.sort((a, b) => +sameBranch(a, taken) - +sameBranch(b, taken))) {
      const lit = sameBranch(branch, taken);
      const toY = y + (branch.input - (branches.length - 1) / 2) * spread;
      const [fork, end] = [x + nodeWidth / 2 + 12, x + levelWidth - nodeWidth / 2];
      sketch.line(
        [
          [x, y],
          [fork, y],
          [fork, toY],
          [end, toY],
        ],
        branchPen(code, branch, lit),
      );
      const lettering = { size: 11, backed: true, bold: lit, tone: lit ? 'lit' : 'ink' } as const;
      sketch.text([(fork + end) / 2, toY], branchLabel(code, branch), lettering);
      grow(branch.to, level + 1, toY, lit);
    }
    const now = onPath && page.from + level === step;
    const stroke = onPath ? 'lit' : 'faint';
    sketch.box([x, y], nodeWidth, 16, { fill: now ? 'lit' : onPath ? 'litSoft' : 'paper', stroke }, 8);
    sketch.text([x, y], binary(state, code.memory), { size: 11, tone: now ? 'onLit' : 'ink' });
  };
  grow(path[page.from]?.from ?? 0, 0, 0, path.length > 0);
  const legend = [...branchLegend(walk), { text: say.branchLabels() }, ...extentLegend(walk, page)];
  return finish(sketch, walk, say.tree(), legend);
}
