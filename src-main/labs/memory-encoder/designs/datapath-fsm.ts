import type { Model, Probe } from '@shared/simulation';
import {
  I_DATA,
  I_RST,
  I_START,
  O_ADDRESS,
  O_DATA,
  O_DONE,
  O_EN,
  O_WE,
  socket,
} from '../../ram-design/socket';

const states = ['S0', 'S1', 'S2', 'S3', 'S4', 'S5', 'S6', 'S7', 'S8', 'S9', 'S10', 'S12'] as const;
type State = (typeof states)[number];

/** The registers that the controller loads. */
class Datapath {
  /** The previous bit, and the one before it. */
  r1 = 0;
  r2 = 0;
  /** One coded pair each. */
  r3 = 0;
  r4 = 0;
  r5 = 0;
  r6 = 0;
  /** The read and write addresses. */
  r7 = 0;
  r8 = 0;
  /** W. */
  r11 = 0;
  /** The input bit, from 7 down. */
  counter = 0;

  /** Codes the selected bit of a byte, and moves on to the next. */
  pair(byte: number): number {
    const { r1, r2 } = this;
    const u = (byte >> this.counter) & 1;
    this.r1 = u;
    this.r2 = r1;
    this.counter = (this.counter - 1) & 7;
    return ((u ^ r2) << 1) | (u ^ r1 ^ r2);
  }
}

/** A Moore controller and a separate datapath, which code half a byte at a time. */
export class DatapathFsm implements Model {
  readonly pins = new Int32Array(socket.pins.length);
  private state: State = 'S0';
  private dp = new Datapath();

  settle(): void {
    if (this.pins[I_RST] !== 1) return;
    this.dp = new Datapath();
    this.enter('S0');
  }

  rise(): void {
    if (this.pins[I_RST] !== 1) this.enter(this.step());
  }

  probes(): Probe[] {
    const widths = { r1: 1, r2: 1, r3: 2, r4: 2, r5: 2, r6: 2, r7: 16, r8: 16, r11: 8, counter: 3 };
    const registers = (Object.keys(widths) as (keyof typeof widths)[]).map((name) => ({
      name: `dp.${name}`,
      width: widths[name],
      read: () => this.dp[name],
    }));
    return [{ name: 'state', states, read: () => this.state }, ...registers];
  }

  private step(): State {
    const { pins, dp } = this;
    switch (this.state) {
      case 'S0':
        dp.r7 = 0;
        dp.r8 = 1000;
        dp.counter = 7;
        return pins[I_START] === 1 ? 'S1' : 'S0';
      case 'S1':
        return 'S2';
      case 'S2':
        dp.r11 = pins[I_DATA];
        dp.r1 = dp.r2 = 0;
        return 'S3';
      case 'S3':
        if (dp.counter === 7) dp.r7++;
        return 'S4';
      case 'S4':
        return dp.r7 > dp.r11 ? 'S12' : 'S5';
      case 'S5':
        dp.r3 = dp.pair(pins[I_DATA]);
        return 'S6';
      case 'S6':
        dp.r4 = dp.pair(pins[I_DATA]);
        return 'S7';
      case 'S7':
        dp.r5 = dp.pair(pins[I_DATA]);
        return 'S8';
      case 'S8':
        dp.r6 = dp.pair(pins[I_DATA]);
        return 'S9';
      case 'S9':
        return 'S10';
      case 'S10':
        dp.r8++;
        return 'S3';
      case 'S12':
        return pins[I_START] === 1 ? 'S12' : 'S0';
    }
  }

  private enter(state: State): void {
    const { pins, dp } = this;
    const writing = state === 'S9';
    this.state = state;
    pins[O_EN] = writing || state === 'S1' || state === 'S4' ? 1 : 0;
    pins[O_WE] = writing ? 1 : 0;
    pins[O_DONE] = state === 'S12' ? 1 : 0;
    pins[O_ADDRESS] = writing ? dp.r8 : dp.r7;
    pins[O_DATA] = (dp.r3 << 6) | (dp.r4 << 4) | (dp.r5 << 2) | dp.r6;
  }
}
