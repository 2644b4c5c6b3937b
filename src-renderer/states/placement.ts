// Where each state goes on a grid. A layered layout draws a machine, which is mostly one long loop, as a column far
// taller than the panel; a grid in the panel's own shape keeps the names readable.
import { Random } from '@shared/random';

export interface Cell {
  column: number;
  row: number;
}

export interface Graph {
  nodes: number;
  /** Between different nodes, each pair once. */
  links: [number, number][];
  first: number;
}

const CROSSING = 3;
const OVER_A_NODE = 5;
/** A bound on the work, whatever the size of the machine. */
const MOST_COMPARISONS = 8e6;
const MOST_MOVES = 6000;
const TRIES = 4;

/** Breadth first from the first node, then the nodes that it does not reach. */
function readingOrder({ nodes, links, first }: Graph): number[] {
  const order = new Set([first]);
  for (const node of order) for (const [from, to] of links) if (from === node) order.add(to);
  return [...new Set([...order, ...Array.from({ length: nodes }, (_, node) => node)])];
}

class Board {
  readonly x: Int32Array;
  readonly y: Int32Array;
  private readonly at: Int32Array;
  private readonly linksOf: number[][];

  constructor(
    private readonly graph: Graph,
    private readonly columns: number,
    private readonly rows: number,
  ) {
    this.x = new Int32Array(graph.nodes);
    this.y = new Int32Array(graph.nodes);
    this.at = new Int32Array(columns * rows).fill(-1);
    this.linksOf = Array.from({ length: graph.nodes }, () => []);
    graph.links.forEach((link, index) => link.forEach((node) => this.linksOf[node].push(index)));
    // To and fro along the rows, which is already right for a chain.
    readingOrder(graph).forEach((node, place) => {
      const row = Math.floor(place / columns);
      this.put(node, row * columns + (row % 2 === 0 ? place % columns : columns - 1 - (place % columns)));
    });
  }

  get total(): number {
    return this.cost(Array.from(this.x.keys()));
  }

  /** Tries a random exchange, and keeps it if it is better or, while it is hot, not much worse. */
  try(random: Random, heat: number): void {
    const node = random.below(this.graph.nodes);
    const [home, cell] = [this.y[node] * this.columns + this.x[node], random.below(this.at.length)];
    const other = this.at[cell];
    if (other === node) return;
    const moved = other < 0 ? [node] : [node, other];
    const before = this.cost(moved);
    this.put(node, cell);
    this.put(other, home);
    if (this.cost(moved) - before <= -heat * Math.log((random.next() + 1) / 2 ** 32)) return;
    this.put(node, home);
    this.put(other, cell);
  }

  private put(node: number, cell: number): void {
    this.at[cell] = node;
    if (node < 0) return;
    this.x[node] = cell % this.columns;
    this.y[node] = Math.floor(cell / this.columns);
  }

  private side(a: number, b: number, c: number): number {
    const { x, y } = this;
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  private passes(a: number, b: number, node: number): boolean {
    const { x, y } = this;
    if (node === a || node === b) return false;
    if ((x[node] - x[a]) * (x[node] - x[b]) > 0 || (y[node] - y[a]) * (y[node] - y[b]) > 0) return false;
    return 2 * Math.abs(this.side(a, b, node)) <= Math.max(Math.abs(x[a] - x[b]), Math.abs(y[a] - y[b]));
  }

  /** The part of the cost that depends on where these nodes are. */
  private cost(nodes: number[]): number {
    const { x, y, graph } = this;
    const own = new Set(nodes.flatMap((node) => this.linksOf[node]));
    let cost = 0;
    for (const node of nodes) {
      if (node === graph.first) cost += 0.6 * (x[node] + y[node]);
      else if (this.linksOf[node].length === 0)
        cost += 0.5 * (this.rows - y[node]) + 0.1 * (this.columns - x[node]);
    }
    graph.links.forEach(([a, b], index) => {
      if (!own.has(index)) {
        for (const node of nodes) if (this.passes(a, b, node)) cost += OVER_A_NODE;
        return;
      }
      const [across, down] = [Math.abs(x[a] - x[b]), Math.abs(y[a] - y[b])];
      cost += across + down - 0.2 * Math.min(across, down) + 0.15 * (across * across + down * down);
      for (let node = 0; node < graph.nodes; node++) if (this.passes(a, b, node)) cost += OVER_A_NODE;
      for (let other = 0; other < graph.links.length; other++) {
        const [c, d] = graph.links[other];
        const crosses =
          this.side(a, b, c) * this.side(a, b, d) < 0 && this.side(c, d, a) * this.side(c, d, b) < 0;
        if (crosses) cost += own.has(other) ? CROSSING / 2 : CROSSING;
      }
    });
    return cost;
  }
}

/** Short links that cross little, by simulated annealing from a fixed seed: the same machine always looks the same. */
export function placeOnGrid(graph: Graph, columns: number, rows: number): Cell[] {
  const perMove = 10 * (graph.nodes + graph.links.length);
  const moves = Math.min(MOST_MOVES, 400 * graph.nodes, MOST_COMPARISONS / TRIES / perMove);
  let best = new Board(graph, columns, rows);
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const board = new Board(graph, columns, rows);
    const random = new Random(attempt);
    // The first attempt only polishes the start, which is all that a large machine has time for.
    for (let move = 0; move < moves; move++)
      board.try(random, attempt === 0 ? 0 : 2.5 * (1 - move / moves) ** 2);
    if (board.total < best.total) best = board;
  }
  return Array.from(best.x, (column, node) => ({ column, row: best.y[node] }));
}
