import type { WordCrc } from '@shared/coding/crc-words';
import { CONTROL, CRC_OUT, DATA_IN, STATUS } from '@shared/labs/crc-spi';
import { FLOATING, type Model, type Probe } from '@shared/simulation';
import { MISO, MOSI, NSS, RESET, SCK } from '../socket';
import { WordParallelSlave } from './word-parallel-slave';

const STATES = ['READY', 'ABSORB', 'CLEAR'] as const;

/** A word in one clock, for any 16-bit CRC. Status and Control are no more than views of the unit's state. */
export class WordParallel implements Model {
  readonly pins = Int32Array.of(0, 0, 0, 0, FLOATING);
  private readonly slave = new WordParallelSlave();
  private state: (typeof STATES)[number] = 'READY';
  private dataIn = 0;
  private lfsr: number;

  constructor(private readonly crc: WordCrc) {
    this.lfsr = crc.init;
  }

  settle(): void {
    const { pins, slave } = this;
    if (pins[RESET] === 1) {
      slave.reset();
      this.state = 'READY';
      this.dataIn = 0;
      this.lfsr = this.crc.init;
    }
    pins[MISO] = slave.driving && pins[NSS] === 0 ? slave.shift >> 15 : FLOATING;
  }

  rise(): void {
    const { pins, slave } = this;
    const readData = this.register(slave.address);
    const start = slave.wr && slave.address === DATA_IN;
    const restart = slave.wr && slave.address === CONTROL && (slave.shift & 1) === 1;
    switch (this.state) {
      case 'READY':
        this.state = start ? 'ABSORB' : restart ? 'CLEAR' : 'READY';
        break;
      case 'ABSORB':
        this.lfsr = this.crc.next(this.lfsr, this.dataIn);
        this.state = 'READY';
        break;
      case 'CLEAR':
        this.lfsr = this.crc.init;
        this.state = 'READY';
        break;
    }
    if (start) this.dataIn = slave.shift;
    slave.rise(pins[SCK], pins[NSS], pins[MOSI], readData);
    this.settle();
  }

  private register(address: number): number {
    if (address === DATA_IN) return this.dataIn;
    if (address === CRC_OUT) return this.crc.result(this.lfsr);
    if (address === CONTROL) return Number(this.state === 'CLEAR');
    return Number(address === STATUS && this.state === 'READY');
  }

  probes(): Probe[] {
    return [
      { name: 'crc_unit.state', states: STATES, read: () => this.state },
      { name: 'crc_unit.lfsr', width: 16, read: () => this.lfsr },
      ...this.slave.probes(),
      { name: 'data_in', width: 16, read: () => this.dataIn },
      { name: 'crc_out', width: 16, read: () => this.register(CRC_OUT) },
      { name: 'free', width: 1, read: () => this.register(STATUS) },
    ];
  }
}
