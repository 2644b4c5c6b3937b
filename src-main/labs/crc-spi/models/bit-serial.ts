import { CONTROL, CRC_OUT, DATA_IN, STATUS } from '@shared/labs/crc-spi';
import { FLOATING, type Model, type Probe } from '@shared/simulation';
import { MISO, MOSI, NSS, RESET, SCK } from '../socket';
import { BitSerialSlave } from './bit-serial-slave';
import { BitSerialUnit } from './bit-serial-unit';

/** Four words, all writable from SPI, between the slave and the CRC unit. It has no reset: the unit fills it. */
class Registers {
  readonly words = new Uint16Array(4);
  readData = 0;
  start = false;

  rise(slave: BitSerialSlave, unit: BitSerialUnit): void {
    const { words } = this;
    const address = slave.address & 3;
    if (slave.rd) this.readData = words[address];
    this.start = slave.wr && address === DATA_IN;
    if (slave.wr) {
      words[address] = slave.data;
      return;
    }
    words[CRC_OUT] = unit.crcOut ?? words[CRC_OUT];
    words[STATUS] = unit.status ?? words[STATUS];
    if (unit.clearsControl) words[CONTROL] = 0;
  }

  probes(): Probe[] {
    const names = ['data_in', 'crc_out', 'control', 'status'];
    return [
      { name: 'start', width: 1, read: () => Number(this.start) },
      ...names.map((name, address) => ({
        name: `registers.${name}`,
        width: 16,
        read: () => this.words[address],
      })),
    ];
  }
}

/** The design as it was taught: three clocks a bit, and three passes a word. */
export class BitSerial implements Model {
  readonly pins = Int32Array.of(0, 0, 0, 0, FLOATING);
  private readonly slave = new BitSerialSlave();
  private readonly registers = new Registers();
  private readonly unit = new BitSerialUnit();

  settle(): void {
    if (this.pins[RESET] === 1) {
      this.slave.reset();
      this.unit.state = 'RESET';
    }
    this.pins[MISO] = this.slave.miso;
  }

  rise(): void {
    const { pins, slave, registers, unit } = this;
    // Each block sees the others as they were before the edge.
    const { start, readData } = registers;
    const dataIn = registers.words[DATA_IN];
    const control = (registers.words[CONTROL] & 1) === 1;
    registers.rise(slave, unit);
    unit.rise(start, control, dataIn);
    slave.rise(pins[SCK], pins[NSS], pins[MOSI], readData);
    this.settle();
  }

  probes(): Probe[] {
    return [...this.unit.probes(), ...this.slave.probes(), ...this.registers.probes()];
  }
}
