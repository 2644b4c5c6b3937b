import { READ, WRITE } from '@shared/labs/crc-spi';
import type { Probe } from '@shared/simulation';

const STATES = ['IDLE', 'HEADER', 'RECEIVE', 'SEND', 'FINISHED'] as const;

/** An SPI slave with synchronized inputs, which drops a frame as soon as `nss` rises. */
export class WordParallelSlave {
  state: (typeof STATES)[number] = 'IDLE';
  wr = false;
  address = 0;
  /** The last sixteen bits in, or the bits still to go out. */
  shift = 0;
  driving = false;
  private count = 0;
  // Each input's last samples, the newest lowest. Bit 1 is the synchronized level.
  private sckSync = 0;
  private nssSync = 0b11;
  private mosiSync = 0;

  reset(): void {
    this.state = 'IDLE';
    this.wr = this.driving = false;
    this.address = this.shift = this.count = this.sckSync = this.mosiSync = 0;
    this.nssSync = 0b11;
  }

  rise(sck: number, nss: number, mosi: number, readData: number): void {
    const edge = this.sckSync >> 1;
    const deselected = this.nssSync >> 1 === 1;
    const shifted = ((this.shift << 1) | (this.mosiSync >> 1)) & 0xffff;
    this.sckSync = ((this.sckSync << 1) | sck) & 0b111;
    this.nssSync = ((this.nssSync << 1) | nss) & 0b11;
    this.mosiSync = ((this.mosiSync << 1) | mosi) & 0b11;
    this.wr = false;
    if (deselected) {
      this.state = 'IDLE';
      this.driving = false;
    } else {
      this.advance(edge === 0b01, edge === 0b10, shifted, readData);
    }
  }

  private advance(risen: boolean, fallen: boolean, shifted: number, readData: number): void {
    const last = this.count === 15;
    switch (this.state) {
      case 'IDLE':
        this.count = 0;
        this.state = 'HEADER';
        break;
      case 'HEADER':
        if (!fallen) break;
        this.shift = shifted;
        this.count = (this.count + 1) & 15;
        if (!last) break;
        this.address = shifted & 0xff;
        this.state = shifted >> 8 === WRITE ? 'RECEIVE' : shifted >> 8 === READ ? 'SEND' : 'FINISHED';
        break;
      case 'RECEIVE':
        if (!fallen) break;
        this.shift = shifted;
        this.count = (this.count + 1) & 15;
        this.wr = last;
        if (last) this.state = 'FINISHED';
        break;
      case 'SEND':
        if (!risen) break;
        this.shift = this.driving ? (this.shift << 1) & 0xffff : readData;
        this.driving = true;
        this.count = (this.count + 1) & 15;
        if (last) this.state = 'FINISHED';
        break;
      case 'FINISHED':
        break;
    }
  }

  probes(): Probe[] {
    return [
      { name: 'slave.state', states: STATES, read: () => this.state },
      { name: 'slave.count', width: 4, read: () => this.count },
      { name: 'slave.shift', width: 16, read: () => this.shift },
      { name: 'address', width: 8, read: () => this.address },
      { name: 'wr', width: 1, read: () => Number(this.wr) },
    ];
  }
}
