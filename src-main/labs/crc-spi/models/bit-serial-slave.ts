import { READ, WRITE } from '@shared/labs/crc-spi';
import { FLOATING, type Probe } from '@shared/simulation';

const STATES = [
  'RESET',
  'WAIT_NSS',
  'WAIT_RISE',
  'WAIT_FALL',
  'SAMPLE',
  'COUNT_BIT',
  'LATCH_WRITE',
  'WRITE_REGISTER',
  'LATCH_READ',
  'READ_REGISTER',
  'FIRST_BIT',
  'SEND',
  'NEXT_BIT',
  'LAST_BIT',
  'DONE',
] as const;

const RISEN = 0b0011;
const FALLEN = 0b1100;

/** The SPI slave as it was taught: a Moore machine that oversamples SCK, and looks at `nss` only between frames. */
export class BitSerialSlave {
  state: (typeof STATES)[number] = 'RESET';
  address = 0;
  data = 0;
  private history = 0;
  private count = 0;
  private command = 0;
  private addressShift = 0;
  private dataShift = 0;
  private outShift = 0;
  private outBit = 0;

  get wr(): boolean {
    return this.state === 'WRITE_REGISTER';
  }

  get rd(): boolean {
    return this.state === 'READ_REGISTER';
  }

  get miso(): number {
    const { state } = this;
    return state === 'SEND' || state === 'NEXT_BIT' || state === 'LAST_BIT' ? this.outBit : FLOATING;
  }

  reset(): void {
    this.state = 'RESET';
    this.history = 0;
  }

  rise(sck: number, nss: number, mosi: number, readData: number): void {
    const risen = this.history === RISEN;
    const fallen = this.history === FALLEN;
    this.history = ((this.history << 1) | sck) & 0xf;
    switch (this.state) {
      case 'RESET':
        this.state = 'WAIT_NSS';
        break;
      case 'WAIT_NSS':
        this.count = 0;
        if (nss === 0) this.state = 'WAIT_RISE';
        break;
      case 'WAIT_RISE':
        if (risen) this.state = 'WAIT_FALL';
        break;
      case 'WAIT_FALL':
        if (fallen) this.state = 'SAMPLE';
        break;
      case 'SAMPLE':
        if (this.count < 8) this.command = ((this.command << 1) | mosi) & 0xff;
        else if (this.count < 16) this.addressShift = ((this.addressShift << 1) | mosi) & 0xff;
        else this.dataShift = ((this.dataShift << 1) | mosi) & 0xffff;
        this.state = 'COUNT_BIT';
        break;
      case 'COUNT_BIT':
        if (this.count === 31) this.state = 'LATCH_WRITE';
        else if (this.count !== 15 || this.command === WRITE) this.state = 'WAIT_RISE';
        else this.state = this.command === READ ? 'LATCH_READ' : 'RESET';
        this.count = (this.count + 1) & 31;
        break;
      case 'LATCH_WRITE':
        this.address = this.addressShift;
        this.data = this.dataShift;
        this.state = 'WRITE_REGISTER';
        break;
      case 'WRITE_REGISTER':
        this.state = 'DONE';
        break;
      case 'LATCH_READ':
        this.address = this.addressShift;
        this.state = 'READ_REGISTER';
        break;
      case 'READ_REGISTER':
        // The register file answers a clock late, so this state must last two: that is what limits SCK.
        this.outShift = readData;
        if (risen) this.state = 'FIRST_BIT';
        break;
      case 'FIRST_BIT':
      case 'NEXT_BIT':
        this.outBit = this.outShift >> 15;
        this.outShift = (this.outShift << 1) & 0xffff;
        this.state = this.count === 31 ? 'LAST_BIT' : 'SEND';
        this.count = (this.count + 1) & 31;
        break;
      case 'SEND':
        if (risen) this.state = 'NEXT_BIT';
        break;
      case 'LAST_BIT':
        if (nss === 1 || risen) this.state = 'DONE';
        break;
      case 'DONE':
        if (nss === 1) this.state = 'WAIT_NSS';
        break;
    }
  }

  probes(): Probe[] {
    return [
      { name: 'slave.state', states: STATES, read: () => this.state },
      { name: 'slave.history', width: 4, read: () => this.history },
      { name: 'slave.count', width: 5, read: () => this.count },
      { name: 'slave.command', width: 8, read: () => this.command },
      { name: 'slave.address_shift', width: 8, read: () => this.addressShift },
      { name: 'slave.data_shift', width: 16, read: () => this.dataShift },
      { name: 'slave.out_shift', width: 16, read: () => this.outShift },
      { name: 'wr', width: 1, read: () => Number(this.wr) },
      { name: 'rd', width: 1, read: () => Number(this.rd) },
    ];
  }
}
