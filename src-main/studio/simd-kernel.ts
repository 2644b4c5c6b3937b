import type { Code } from '@shared/coding/convolutional';
import { windowOf, type Kernel } from '@shared/coding/viterbi/kernel';
import { PlainKernel } from '@shared/coding/viterbi/plain-kernel';
import { instantiate, makeMemory } from '@shared/wasm/module';
import {
  LANES,
  programFor,
  reversed,
  symbolFrom,
  VECTOR_BYTES,
  type Layout,
  type Program,
} from './simd-program';

/**
 * The head start of state 0. Paths drift apart by at most 127 for each of 8 outputs and 14 stages, which is 14,224:
 * so no other start can catch up, and the widest gap stays below 2^15.
 */
const HEAD_START = 2 ** 14;

/** Runs the program of simd-program.ts. It needs one input and at least 16 states. */
export class SimdKernel implements Kernel {
  readonly received: Int8Array;
  readonly decoded: Uint8Array;
  private readonly decisions: Uint8Array;
  private readonly buffers: Int16Array[];
  private readonly addresses: Layout['metrics'];
  private readonly program: Program;
  private current = 0;

  constructor(private readonly code: Code) {
    const states = 1 << code.memory;
    const groups = states / 2 / LANES;
    const { rows } = windowOf(code);
    let size = 0;
    const reserve = (bytes: number): number => {
      const address = size;
      size += Math.ceil(bytes / VECTOR_BYTES) * VECTOR_BYTES;
      return address;
    };
    const layout: Layout = {
      metrics: [reserve(2 * states), reserve(2 * states)],
      costs: reserve(VECTOR_BYTES << code.n),
      symbols: reserve(groups),
      received: reserve(rows * code.n),
      decisions: reserve((rows * states) / 8),
      decoded: reserve(rows),
    };
    const memory = makeMemory(size);
    const { buffer } = memory;
    const symbols = Array.from({ length: groups }, (_, group) => symbolFrom(code, group * LANES, 0));
    new Uint8Array(buffer).set(symbols, layout.symbols);

    this.program = instantiate<Program>(programFor(code, layout), memory);
    this.addresses = layout.metrics;
    this.buffers = layout.metrics.map((address) => new Int16Array(buffer, address, states));
    this.received = new Int8Array(buffer, layout.received, rows * code.n);
    this.decisions = new Uint8Array(buffer, layout.decisions, (rows * states) / 8);
    this.decoded = new Uint8Array(buffer, layout.decoded, rows);
  }

  restart(): void {
    this.buffers[this.current].fill(HEAD_START)[0] = 0;
  }

  /** With one register, every path that ends in state 0 has the right tail, so a tail needs no care here. */
  advance(from: number, to: number): void {
    if (from === to) return;
    this.program.advance(from, to, this.addresses[this.current], this.addresses[1 - this.current]);
    this.current ^= (to - from) & 1;
  }

  bestState(): number {
    const metrics = this.buffers[this.current];
    let [best, least] = [0, 0];
    for (let state = 1; state < metrics.length; state++) {
      const gap = ((metrics[reversed(state, this.code.memory)] - metrics[0]) << 16) >> 16;
      if (gap < least) [best, least] = [state, gap];
    }
    return best;
  }

  traceBack(state: number, rows: number): void {
    this.program.traceBack(reversed(state, this.code.memory), rows);
  }

  slide(rows: number): void {
    this.decisions.copyWithin(0, rows << (this.code.memory - 3));
  }
}

export const suitsSimd = ({ k, memory }: Code): boolean => k === 1 && 1 << memory >= 2 * LANES;

/** The fastest kernel for received values that are whole numbers from -127 to 127. */
export function byteKernel(code: Code): Kernel {
  return suitsSimd(code) ? new SimdKernel(code) : new PlainKernel(code);
}
