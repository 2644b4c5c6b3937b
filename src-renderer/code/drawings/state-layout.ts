// Where the states and the arrows of a state diagram go.
import dagre from '@dagrejs/dagre';
import { binary } from '@shared/coding/bits';
import type { Branch, Code } from '@shared/coding/convolutional';
import { widthOf, type Point } from './sketch';

/**
 * Where the textbooks put the states of codes with up to four stages, in the order of their numbers. These are the
 * first halves: a state's complement lies opposite it, across the origin.
 */
// prettier-ignore
const textbook: Point[][] = [
  [[0, 0]],
  [[-110, 0]],
  [[-190, 0], [0, 105]],
  [[-310, 0], [-180, 110], [-70, 0], [180, 110]],
  [[-370, 0], [-290, 150], [-190, 55], [0, 150], [-190, -55], [0, 55], [90, 0], [290, 150]],
];

/** With several inputs, any state may lead to any other, and labels are longer. */
const ROOM_FOR_INPUTS = 1.4;

/** The branches from one state to another, drawn as one arrow. */
export interface Arrow {
  from: number;
  to: number;
  branches: Branch[];
  label: string;
}

export interface Layout {
  node: { width: number; height: number };
  at(state: number): Point;
  /** The direction in which a state's loop lies: a step of 1 along one axis. */
  outward(state: number): Point;
  /** Where an arrow bends, and has its label. */
  middle(arrow: Arrow): Point;
}

const sideOf = (state: number): Point => [state === 0 ? -1 : 1, 0];

function textbookLayout(code: Code, arrows: Arrow[]): Layout {
  const half = textbook[code.memory];
  const scale = code.k > 1 ? ROOM_FOR_INPUTS : 1;
  const places = [...half, ...half.map(([x, y]): Point => [-x, -y]).reverse()].map(([x, y]): Point => [
    scale * x,
    scale * y,
  ]);
  return {
    node: { width: 48, height: 48 },
    at: (state) => places[state],
    outward: (state) => (places[state][1] === 0 ? sideOf(state) : [0, Math.sign(places[state][1])]),
    middle({ from, to }) {
      const [[x, y], [toX, toY]] = [places[from], places[to]];
      const twoWay = arrows.some((other) => other.from === to && other.to === from);
      const bend = twoWay ? (code.k > 1 ? 32 : 26) / Math.hypot(toX - x, toY - y) : 0;
      return [(x + toX) / 2 + bend * (toY - y), (y + toY) / 2 - bend * (toX - x)];
    },
  };
}

function layeredLayout(code: Code, states: number[], arrows: Arrow[]): Layout {
  const node = { width: widthOf(binary(0, code.memory)) + 20, height: 26 };
  const graph = new dagre.graphlib.Graph();
  // Long state names are better stacked than strung out.
  graph.setGraph({ rankdir: code.memory > 5 ? 'TB' : 'LR', nodesep: 22, ranksep: 30, edgesep: 8 });
  for (const state of states) {
    const looped = arrows.some(({ from, to }) => from === state && to === state);
    graph.setNode(String(state), { width: node.width + (looped ? 150 : 0), height: node.height });
  }
  for (const { from, to, label } of arrows.filter((arrow) => arrow.from !== arrow.to)) {
    graph.setEdge(String(from), String(to), { width: widthOf(label), height: 12, labelpos: 'c' });
  }
  dagre.layout(graph);
  const point = ({ x = 0, y = 0 }: { x?: number; y?: number }): Point => [x, y];
  return {
    node,
    at: (state) => point(graph.node(String(state))),
    outward: sideOf,
    middle: ({ from, to }) => point(graph.edge(String(from), String(to))),
  };
}

export function layoutOf(code: Code, states: number[], arrows: Arrow[]): Layout {
  const classic = code.memory < (code.k === 1 ? textbook.length : 3) && states.length === 2 ** code.memory;
  return classic ? textbookLayout(code, arrows) : layeredLayout(code, states, arrows);
}
