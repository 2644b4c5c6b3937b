import { parity } from '@shared/coding/convolutional';
import { LAB_TAPS, type TapVectors } from '@shared/labs/recursive-encoder';
import type { Model, Probe } from '@shared/simulation';
import { INPUT, PARITY, RESET, socket, SYSTEMATIC } from './socket';

/** The newest stage is the highest bit, as in a tap vector. */
class ShiftRegister {
  stages = 0;
  readonly length: number;
  private readonly taps: number;

  constructor(vector: string) {
    this.length = vector.length;
    this.taps = parseInt(vector, 2);
  }

  shift(bit: number): void {
    this.stages = (bit << (this.length - 1)) | (this.stages >> 1);
  }

  get tapped(): number {
    return parity(this.stages & this.taps);
  }
}

/** Register A takes x, register C takes c_k, and c_k is the XOR of the tapped stages of both. */
export class ShiftRegisters implements Model {
  readonly pins = new Int32Array(socket.pins.length);
  private readonly a: ShiftRegister;
  private readonly c: ShiftRegister;

  constructor(taps: TapVectors = LAB_TAPS) {
    this.a = new ShiftRegister(taps.a);
    this.c = new ShiftRegister(taps.c);
  }

  settle(): void {
    const { pins, a, c } = this;
    if (pins[RESET] === 1) a.stages = c.stages = 0;
    pins[SYSTEMATIC] = a.stages >> (a.length - 1);
    pins[PARITY] = a.tapped ^ c.tapped;
  }

  rise(): void {
    this.a.shift(this.pins[INPUT]);
    this.c.shift(this.pins[PARITY]);
    this.settle();
  }

  probes(): Probe[] {
    return [
      { name: 'reg_a', width: this.a.length, read: () => this.a.stages },
      { name: 'reg_c', width: this.c.length, read: () => this.c.stages },
    ];
  }
}
