import type { Socket } from '@shared/simulation';
import type { Circuit } from '../gates/circuit';
import { nodeOf, ZERO, type Bit } from '../gates/graph';
import type { Plug } from '../plug';
import { VECTOR_BYTES } from './lanes';

/** Where a pin lies: a vector for each bit, then one for each bit's being at high impedance if it ever is. */
export interface PinPlace {
  at: number;
  width: number;
  vectors: number;
}

/** The byte addresses of the vectors in the engine's memory. */
export class Layout {
  /** The addresses of what lasts from one clock to the next: inputs, then all that the design remembers. */
  readonly state: number[] = [];
  readonly pins: PinPlace[];
  /** With `lateInputs`, where each input bit lies, and where its value at the clock before does. */
  readonly lateInputs: [now: number, before: number][];
  /** For each clock that logic makes, its level when last looked at. */
  readonly lastLevels = new Map<Bit, number>();
  /** The lanes that have had a rising edge. The first clock after power-on opens with no falling one. */
  readonly clocked: number;
  /** The lanes in which the last pass still changed something. */
  readonly unsettled: number;
  private readonly variables = new Map<Bit, number>();
  private size = 0;

  constructor({ flipFlops, loops }: Circuit, socket: Socket, plug: Plug) {
    this.pins = socket.pins.map(({ direction, width }, index) => {
      const { bits, floats = [] } = plug.pins[index];
      const vectors = floats.some((bit) => bit !== ZERO) ? 2 * width : width;
      const at = this.size;
      if (direction === 'in') for (const bit of bits) this.variables.set(bit, this.keep());
      else this.reserve(vectors);
      return { at, width, vectors };
    });
    this.lateInputs = socket.lateInputs ? [...this.state].map((at) => [at, this.keep()]) : [];
    for (const { q } of [...flipFlops, ...loops]) this.variables.set(q, this.keep());
    for (const { clock } of flipFlops) {
      if (nodeOf(clock) !== nodeOf(plug.clock) && !this.lastLevels.has(clock))
        this.lastLevels.set(clock, this.keep());
    }
    this.clocked = this.keep();
    this.unsettled = this.reserve(1);
  }

  get bytes(): number {
    return this.size;
  }

  /** Undefined for an input that is wired to nothing. */
  addressOf(variable: Bit): number | undefined {
    return this.variables.get(variable);
  }

  reserve(vectors: number): number {
    const at = this.size;
    this.size += vectors * VECTOR_BYTES;
    return at;
  }

  private keep(): number {
    this.state.push(this.size);
    return this.reserve(1);
  }
}
