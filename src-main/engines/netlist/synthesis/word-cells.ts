// Yosys's arithmetic and logic cells as gates, with the widths and signs that its manual gives them.
// Its own `techmap` does the same, but takes longer than all the rest of a check.
import {
  add,
  choose,
  divide,
  equal,
  less,
  multiply,
  negate,
  resize,
  shift,
  signOf,
  subtract,
} from '../gates/arithmetic';
import type { Word } from '../gates/circuit';
import { not, ONE, ZERO, type Bit, type Graph } from '../gates/graph';

export interface Operands {
  graph: Graph;
  a: Word;
  b: Word;
  aSigned: boolean;
  bSigned: boolean;
  /** Of the result, which the caller cuts or pads with zeros to it. */
  width: number;
}

type WordCell = (operands: Operands) => Word;

/** Both operands at the width of the widest among them and `least`. */
function evened({ a, b, aSigned, bSigned }: Operands, least: number): [Word, Word, boolean] {
  const [width, signed] = [Math.max(a.length, b.length, least), aSigned && bSigned];
  return [resize(a, width, signed), resize(b, width, signed), signed];
}

function arithmetic(operate: (graph: Graph, a: Word, b: Word, signed: boolean) => Word): WordCell {
  return (operands) => operate(operands.graph, ...evened(operands, operands.width));
}

function comparison(compare: (graph: Graph, a: Word, b: Word, signed: boolean) => Bit): WordCell {
  return (operands) => [compare(operands.graph, ...evened(operands, 1))];
}

const shifted = ({ a, aSigned, width }: Operands): Word => resize(a, Math.max(a.length, width), aSigned);
const shiftLeft: WordCell = (operands) => shift(operands.graph, shifted(operands), operands.b, 1);
const shiftRight: WordCell = (operands) => shift(operands.graph, shifted(operands), operands.b, -1);

/** To the right, or to the left for a negative amount. */
const shiftEitherWay: WordCell = (operands) => {
  const { graph, b, bSigned } = operands;
  if (!bSigned) return shiftRight(operands);
  return choose(graph, signOf(b), shiftLeft({ ...operands, b: negate(graph, b) }), shiftRight(operands));
};

/** Squares and multiplies. A negative exponent, which no hardware has a use for, is taken as unsigned. */
const power: WordCell = ({ graph, a, b, aSigned, width }) => {
  let square = resize(a, width, aSigned);
  let result = resize([ONE], width, false);
  for (const bit of b.slice(0, b.map((each) => each !== ZERO).lastIndexOf(true) + 1)) {
    result = choose(graph, bit, multiply(graph, result, square), result);
    square = multiply(graph, square, square);
  }
  return result;
};

const parity: WordCell = ({ graph, a }) => [a.reduce((sum, bit) => graph.xor(sum, bit), ZERO)];
const someBit: WordCell = ({ graph, a }) => [graph.any(a)];
const same = comparison(equal);
const different = comparison((graph, a, b) => not(equal(graph, a, b)));

export const wordCells: Partial<Record<string, WordCell>> = {
  $neg: ({ graph, a, aSigned, width }) => negate(graph, resize(a, width, aSigned)),
  $add: arithmetic(add),
  $sub: arithmetic(subtract),
  $mul: arithmetic(multiply),
  $div: arithmetic((...operands) => divide(...operands).quotient),
  $mod: arithmetic((...operands) => divide(...operands).remainder),
  $pow: power,
  $eq: same,
  $eqx: same,
  $ne: different,
  $nex: different,
  $lt: comparison(less),
  $gt: comparison((graph, a, b, signed) => less(graph, b, a, signed)),
  $le: comparison((graph, a, b, signed) => not(less(graph, b, a, signed))),
  $ge: comparison((...operands) => not(less(...operands))),
  $shl: shiftLeft,
  $sshl: shiftLeft,
  $shr: shiftRight,
  $sshr: (operands) =>
    shift(operands.graph, shifted(operands), operands.b, -1, operands.aSigned ? signOf(operands.a) : ZERO),
  $shift: shiftEitherWay,
  $shiftx: (operands) => shiftEitherWay({ ...operands, aSigned: false }),
  $reduce_and: ({ graph, a }) => [graph.all(a)],
  $reduce_or: someBit,
  $reduce_bool: someBit,
  $reduce_xor: parity,
  $reduce_xnor: (operands) => parity(operands).map(not),
  $logic_not: (operands) => someBit(operands).map(not),
  $logic_and: ({ graph, a, b }) => [graph.and(graph.any(a), graph.any(b))],
  $logic_or: ({ graph, a, b }) => [graph.or(graph.any(a), graph.any(b))],
};

/** Cells in which each bit of the result comes from the same bit of the operands. */
export const bitwiseCells: Partial<Record<string, (graph: Graph, a: Bit, b: Bit) => Bit>> = {
  $pos: (_, a) => a,
  $buf: (_, a) => a,
  $not: (_, a) => not(a),
  $and: (graph, a, b) => graph.and(a, b),
  $or: (graph, a, b) => graph.or(a, b),
  $xor: (graph, a, b) => graph.xor(a, b),
  $xnor: (graph, a, b) => not(graph.xor(a, b)),
};
