// Arithmetic on words of gates. Operands have the same width unless a comment says otherwise.
import type { Word } from './circuit';
import { not, ONE, ZERO, type Bit, type Graph } from './graph';

export const signOf = (word: Word): Bit => word.at(-1) ?? ZERO;

export function resize(word: Word, width: number, signed: boolean): Word {
  const fill = signed ? signOf(word) : ZERO;
  return Array.from({ length: width }, (_, index) => word[index] ?? fill);
}

export function choose(graph: Graph, select: Bit, then: Word, otherwise: Word): Word {
  return then.map((bit, index) => graph.mux(select, bit, otherwise[index]));
}

/** The sum, with the carry as one more bit on top. */
function addWithCarry(graph: Graph, a: Word, b: Word, carryIn: Bit): Word {
  let carry = carryIn;
  const sum = a.map((_, index) => {
    // Constants come first in this order, and fold away.
    const [x, y, z] = [a[index], b[index], carry].sort((left, right) => left - right);
    const differ = graph.xor(x, y);
    carry = x === ONE ? graph.or(y, z) : graph.or(graph.and(x, y), graph.and(differ, z));
    return graph.xor(differ, z);
  });
  return [...sum, carry];
}

export function add(graph: Graph, a: Word, b: Word): Word {
  return addWithCarry(graph, a, b, ZERO).slice(0, -1);
}

export function subtract(graph: Graph, a: Word, b: Word): Word {
  return addWithCarry(graph, a, b.map(not), ONE).slice(0, -1);
}

export function negate(graph: Graph, a: Word): Word {
  return subtract(graph, resize([], a.length, false), a);
}

export function equal(graph: Graph, a: Word, b: Word): Bit {
  return graph.all(a.map((bit, index) => not(graph.xor(bit, b[index]))));
}

export function less(graph: Graph, a: Word, b: Word, signed: boolean): Bit {
  const biased = (word: Word): Word => (signed ? [...word.slice(0, -1), not(signOf(word))] : word);
  return not(signOf(addWithCarry(graph, biased(a), biased(b).map(not), ONE)));
}

export function multiply(graph: Graph, a: Word, b: Word): Word {
  const row = (bit: Bit, shift: number): Word =>
    a.map((_, index) => graph.and(bit, a[index - shift] ?? ZERO));
  return b.reduce<Word>((sum, bit, shift) => add(graph, sum, row(bit, shift)), resize([], a.length, false));
}

/** Rounds toward zero, so the remainder has the sign of `a`. */
export function divide(graph: Graph, a: Word, b: Word, signed: boolean): { quotient: Word; remainder: Word } {
  const negateIf = (condition: Bit, word: Word): Word => choose(graph, condition, negate(graph, word), word);
  const [signA, signB] = signed ? [signOf(a), signOf(b)] : [ZERO, ZERO];
  const divisor = [...negateIf(signB, b), ZERO].map(not);
  const quotient: Bit[] = [];
  let remainder = resize([], a.length, false);
  for (const bit of [...negateIf(signA, a)].reverse()) {
    const widened = [bit, ...remainder];
    const difference = addWithCarry(graph, widened, divisor, ONE);
    quotient.unshift(signOf(difference));
    remainder = choose(graph, quotient[0], difference.slice(0, a.length), widened);
  }
  return { quotient: negateIf(graph.xor(signA, signB), quotient), remainder: negateIf(signA, remainder) };
}

/** Moves bits toward the top by an unsigned amount of any width, or toward the bottom when `direction` is -1. */
export function shift(graph: Graph, a: Word, amount: Word, direction: 1 | -1, fill = ZERO): Word {
  return amount.reduce<Word>((word, bit, power) => {
    const moved = word.map((_, index) => word[index - direction * 2 ** power] ?? fill);
    return choose(graph, bit, moved, word);
  }, a);
}
