/** One bit of logic: twice the number of the node that computes it, plus one when it is inverted. */
export type Bit = number;

export const ZERO: Bit = 0;
export const ONE: Bit = 1;

export const not = (bit: Bit): Bit => bit ^ 1;
export const nodeOf = (bit: Bit): number => bit >> 1;
export const isInverted = (bit: Bit): boolean => (bit & 1) === 1;

/** `mux` gives `b` when `a` is one, else `c`. Operands that a gate lacks are ZERO. */
export interface Gate {
  op: 'variable' | 'and' | 'xor' | 'mux';
  a: Bit;
  b: Bit;
  c: Bit;
}

/** Node 0 stands for the constant. Each gate comes after its operands, so there are no loops. */
export type Gates = readonly Gate[];

/** Builds logic, folding constants and making no gate twice. */
export class Graph {
  readonly gates: Gate[] = [{ op: 'variable', a: ZERO, b: ZERO, c: ZERO }];
  private readonly made = new Map<string, Bit>();

  variable(): Bit {
    return 2 * (this.gates.push({ op: 'variable', a: ZERO, b: ZERO, c: ZERO }) - 1);
  }

  and(a: Bit, b: Bit): Bit {
    if (a > b) return this.and(b, a);
    if (a === ZERO || a === not(b)) return ZERO;
    if (a === ONE || a === b) return b;
    const inner = this.gates[nodeOf(b)];
    if (inner.op === 'and') {
      if (inner.a === a || inner.b === a) {
        return isInverted(b) ? this.and(a, not(inner.a === a ? inner.b : inner.a)) : b;
      }
      if (inner.a === not(a) || inner.b === not(a)) return isInverted(b) ? a : ZERO;
    }
    return this.gate('and', a, b);
  }

  or(a: Bit, b: Bit): Bit {
    return not(this.and(not(a), not(b)));
  }

  xor(a: Bit, b: Bit): Bit {
    if (a > b) return this.xor(b, a);
    const inversion = (a ^ b) & 1;
    if (nodeOf(a) === nodeOf(b)) return inversion;
    if (nodeOf(a) === 0) return b ^ a;
    return this.gate('xor', a & ~1, b & ~1) ^ inversion;
  }

  mux(select: Bit, then: Bit, otherwise: Bit): Bit {
    if (isInverted(select)) return this.mux(not(select), otherwise, then);
    if (select === ZERO) return otherwise;
    const [high, low] = [this.given(select, then), this.given(not(select), otherwise)];
    if (high === low) return high;
    if (high === not(low)) return this.xor(select, low);
    if (nodeOf(high) === 0) return high === ONE ? this.or(select, low) : this.and(not(select), low);
    if (nodeOf(low) === 0) return low === ONE ? this.or(not(select), high) : this.and(select, high);
    const inversion = high & 1;
    return this.gate('mux', select, high ^ inversion, low ^ inversion) ^ inversion;
  }

  all(bits: readonly Bit[]): Bit {
    if (bits.length < 2) return bits[0] ?? ONE;
    // Halves, so that the decoders of one register share their gates.
    const half = bits.length >> 1;
    return this.and(this.all(bits.slice(0, half)), this.all(bits.slice(half)));
  }

  any(bits: readonly Bit[]): Bit {
    return not(this.all(bits.map(not)));
  }

  /** Copies bits of other gates into this graph, with each of their variables replaced. */
  copier(gates: Gates, replace: (variable: Bit) => Bit): (bit: Bit) => Bit {
    const copies = new Map<number, Bit>([[0, ZERO]]);
    const copied = (bit: Bit): Bit => (copies.get(nodeOf(bit)) ?? ZERO) ^ (bit & 1);
    return (bit) => {
      for (const node of cone(gates, [bit], copies)) {
        const { op, a, b, c } = gates[node];
        copies.set(node, op === 'variable' ? replace(2 * node) : this[op](copied(a), copied(b), copied(c)));
      }
      return copied(bit);
    };
  }

  /** What a bit comes down to where a condition is known to hold. */
  private given(condition: Bit, bit: Bit): Bit {
    if (nodeOf(bit) === nodeOf(condition)) return bit === condition ? ONE : ZERO;
    const { op, a, b, c } = this.gates[nodeOf(bit)];
    if (op === 'mux' && nodeOf(a) === nodeOf(condition)) return (a === condition ? b : c) ^ (bit & 1);
    return bit;
  }

  private gate(op: Gate['op'], a: Bit, b: Bit, c = ZERO): Bit {
    const key = `${op} ${a} ${b} ${c}`;
    const bit = this.made.get(key) ?? 2 * (this.gates.push({ op, a, b, c }) - 1);
    this.made.set(key, bit);
    return bit;
  }
}

/** The nodes that these bits depend on, each after its operands. It leaves out the constant and what is `known`. */
export function cone(gates: Gates, bits: readonly Bit[], known?: { has(node: number): boolean }): number[] {
  const order: number[] = [];
  const entered = new Set([0]);
  // A node on the stack is still to be entered; its complement waits for the operands above it.
  const stack = bits.map(nodeOf).reverse();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (node < 0) {
      order.push(~node);
    } else if (!entered.has(node) && !known?.has(node)) {
      entered.add(node);
      const { a, b, c } = gates[node];
      stack.push(~node, nodeOf(c), nodeOf(b), nodeOf(a));
    }
  }
  return order;
}

/** The variables that these bits depend on. */
export function support(gates: Gates, bits: readonly Bit[]): Bit[] {
  return cone(gates, bits).flatMap((node) => (gates[node].op === 'variable' ? [2 * node] : []));
}
