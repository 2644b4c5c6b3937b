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

const states = ['IDLE', 'READ_COUNT', 'READ_BYTE', 'WRITE_HIGH', 'WRITE_LOW', 'DONE'] as const;
type State = (typeof states)[number];

/** The coding of the last four of six bits. The first two are the history, the older on the left. */
const coded = Uint8Array.from({ length: 64 }, (_, bits) => {
  let byte = 0;
  for (let i = 3; i >= 0; i--) {
    const p1 = ((bits >> i) ^ (bits >> (i + 2))) & 1;
    byte = (byte << 2) | (p1 << 1) | (p1 ^ ((bits >> (i + 1)) & 1));
  }
  return byte;
});

/** One read and two writes a byte. The first half is written in the very clock in which the byte arrives. */
export class Pipelined implements Model {
  readonly pins = new Int32Array(socket.pins.length);
  private state: State = 'IDLE';
  private count = 0;
  private index = 0;
  private tail = 0;
  private target = 0;

  settle(): void {
    const { pins } = this;
    if (pins[I_RST] === 1) {
      this.state = 'IDLE';
      this.count = this.index = this.tail = this.target = 0;
    }
    const { state } = this;
    const writing = state === 'WRITE_HIGH' || state === 'WRITE_LOW';
    pins[O_EN] = state === 'IDLE' || state === 'DONE' ? 0 : 1;
    pins[O_WE] = writing ? 1 : 0;
    pins[O_DONE] = state === 'DONE' ? 1 : 0;
    pins[O_ADDRESS] = writing ? this.target : state === 'READ_BYTE' ? this.index + 1 : 0;
    pins[O_DATA] =
      coded[state === 'WRITE_HIGH' ? ((this.tail & 3) << 4) | ((pins[I_DATA] >> 4) & 15) : this.tail];
  }

  rise(): void {
    this.state = this.step();
    this.settle();
  }

  probes(): Probe[] {
    return [
      { name: 'state', states, read: () => this.state },
      { name: 'count', width: 8, read: () => this.count },
      { name: 'index', width: 8, read: () => this.index },
      { name: 'tail', width: 6, read: () => this.tail },
      { name: 'target', width: 16, read: () => this.target },
    ];
  }

  private step(): State {
    const { pins } = this;
    switch (this.state) {
      case 'IDLE':
        this.index = this.tail = 0;
        this.target = 1000;
        return pins[I_START] === 1 ? 'READ_COUNT' : 'IDLE';
      case 'READ_COUNT':
        return 'READ_BYTE';
      case 'READ_BYTE':
        // W arrives while the first byte is being asked for.
        if (this.index === 0) this.count = pins[I_DATA];
        return this.count === 0 ? 'DONE' : 'WRITE_HIGH';
      case 'WRITE_HIGH':
        this.tail = pins[I_DATA] & 63;
        this.index++;
        this.target++;
        return 'WRITE_LOW';
      case 'WRITE_LOW':
        this.target++;
        return this.index === this.count ? 'DONE' : 'READ_BYTE';
      case 'DONE':
        return pins[I_START] === 1 ? 'DONE' : 'IDLE';
    }
  }
}
