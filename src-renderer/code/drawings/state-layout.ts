// Where the states and the arrows of a state diagram go.
import dagre from '@dagrejs/dagre';
import { binary } from '@shared/coding/bits';
import type { Branch, Code } from '@shared/coding/convolutional';
import { widthOf, type Point } from './sketch';

/** Where the textbooks put the states of codes with up to three stages, in the order of their numbers. */
const textbook: Point[][] = [
  [[0, 0]],
  [
    [0, 0],
    [220, 0],
  ],
  [
    [0, 0],
    [190, 105],
    [190, -105],
    [380, 0],
  ],
  [
    [0, 0],
    [130, 110],
    [240, 0],
    [490, 110],
    [130, -110],
    [380, 0],
    [490, -110],
    [620, 0],
  ],
];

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
  /** Where an arrow bends, and has its label. */
  middle(arrow: Arrow): Point;
}

function textbookLayout(code: Code, arrows: Arrow[]): Layout {
  const places = textbook[code.memory];
  return {
    node: { width: 48, height: 48 },
    at: (state) => places[state],
    middle({ from, to }) {
      const [[x, y], [toX, toY]] = [places[from], places[to]];
      const twoWay = arrows.some((other) => other.from === to && other.to === from);
      const bend = twoWay ? 26 / Math.hypot(toX - x, toY - y) : 0;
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
    middle: ({ from, to }) => point(graph.edge(String(from), String(to))),
  };
}

export function layoutOf(code: Code, states: number[], arrows: Arrow[]): Layout {
  const classic = code.k === 1 && code.memory < textbook.length;
  return classic ? textbookLayout(code, arrows) : layeredLayout(code, states, arrows);
}
