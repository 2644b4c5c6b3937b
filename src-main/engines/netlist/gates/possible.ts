import { cone, isInverted, nodeOf, type Bit, type Gates } from './graph';

const MOST_NODES = 200_000;
const [FALSE, TRUE] = [0, 1];

/** A reduced ordered binary decision diagram, in which only FALSE stands for a function that is never one. */
class Diagram {
  private readonly nodes = [FALSE, TRUE].map((leaf) => ({ level: Infinity, low: leaf, high: leaf }));
  private readonly unique = new Map<string, number>();
  private readonly results = new Map<string, number>();

  node(level: number, low: number, high: number): number {
    if (low === high) return low;
    const key = `${level} ${low} ${high}`;
    const node = this.unique.get(key) ?? this.nodes.push({ level, low, high }) - 1;
    this.unique.set(key, node);
    return node;
  }

  choose(select: number, then: number, otherwise: number): number {
    if (select <= TRUE || then === otherwise) return select === FALSE ? otherwise : then;
    const key = `${select} ${then} ${otherwise}`;
    const known = this.results.get(key);
    if (known !== undefined) return known;
    if (this.results.size > MOST_NODES) throw new RangeError('The diagram has grown too large');
    const level = Math.min(...[select, then, otherwise].map((node) => this.nodes[node].level));
    const branch = (side: 'low' | 'high'): number => {
      const below = (node: number): number =>
        this.nodes[node].level === level ? this.nodes[node][side] : node;
      return this.choose(below(select), below(then), below(otherwise));
    };
    const result = this.node(level, branch('low'), branch('high'));
    this.results.set(key, result);
    return result;
  }
}

/** Whether some values of the variables make this bit one; undefined when that is too hard to tell. */
export function canBeOne(gates: Gates, bit: Bit): boolean | undefined {
  const diagram = new Diagram();
  const functions = new Map([[0, FALSE]]);
  const inverse = (node: number): number => diagram.choose(node, FALSE, TRUE);
  const of = (operand: Bit): number => {
    const node = functions.get(nodeOf(operand)) ?? FALSE;
    return isInverted(operand) ? inverse(node) : node;
  };
  try {
    for (const [level, node] of cone(gates, [bit]).entries()) {
      const { op, a, b, c } = gates[node];
      if (op === 'variable') functions.set(node, diagram.node(-level, FALSE, TRUE));
      else if (op === 'xor') functions.set(node, diagram.choose(of(a), inverse(of(b)), of(b)));
      else functions.set(node, diagram.choose(of(a), of(b), of(c)));
    }
    return of(bit) !== FALSE;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
