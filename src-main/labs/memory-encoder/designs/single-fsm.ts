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

const states = [
  ...['START', 'WAIT_MEM', 'WORDS_COUNTER_LOADER', 'WORD_LOADER', 'CONVERSION', 'C00', 'C01', 'C10', 'C11'],
  ...['WRITE_LOADER', 'WORD_WRITER_1', 'WORD_WRITER_2', 'NO_WORDS', 'DONE'],
] as const;
type State = (typeof states)[number];

/** One machine, whose four coding states are the encoder's history. Every output is a register. */
export class SingleFsm implements Model {
  readonly pins = new Int32Array(socket.pins.length);
  private state: State = 'START';
  private resume: State = 'C00';
  private counted = 0;
  private wordsToRead = 0;
  private wordIn = 0;
  private wordOut = 0;
  private addressIn = 0;
  private addressOut = 0;
  private cycle = 0;
  private iToWrite = 0;

  settle(): void {
    if (this.pins[I_RST] !== 1) return;
    this.state = 'START';
    this.resume = 'C00';
    this.counted = this.wordsToRead = this.wordIn = this.wordOut = 0;
    this.addressIn = this.addressOut = this.cycle = this.iToWrite = 0;
    this.pins.fill(0, O_ADDRESS);
  }

  rise(): void {
    const { pins } = this;
    if (pins[I_RST] === 1) return;
    const u = (this.wordIn >> this.cycle) & 1;
    switch (this.state) {
      case 'C00':
        return u ? this.code(0b11, 'C10') : this.code(0b00, 'C00');
      case 'C01':
        return u ? this.code(0b00, 'C10') : this.code(0b11, 'C00');
      case 'C10':
        return u ? this.code(0b10, 'C11') : this.code(0b01, 'C01');
      case 'C11':
        return u ? this.code(0b01, 'C11') : this.code(0b10, 'C01');
      case 'START':
        if (pins[I_START] !== 1) return;
        this.resume = 'C00';
        this.counted = this.wordOut = 0;
        this.addressIn = 1;
        this.addressOut = 1000;
        return this.ask(0);
      case 'WAIT_MEM':
        pins[O_EN] = 0;
        this.state = this.counted ? 'WORD_LOADER' : 'WORDS_COUNTER_LOADER';
        return;
      case 'WORDS_COUNTER_LOADER':
        this.wordsToRead = pins[I_DATA];
        this.counted = 1;
        if (this.wordsToRead > 0) return this.ask(this.addressIn);
        this.state = 'NO_WORDS';
        return;
      case 'WORD_LOADER':
        this.wordIn = pins[I_DATA];
        this.addressIn++;
        this.state = 'CONVERSION';
        return;
      case 'CONVERSION':
        this.cycle = 7;
        this.iToWrite = 15;
        this.state = this.resume;
        return;
      case 'WRITE_LOADER':
        return this.write(this.wordOut >> 8, 'WORD_WRITER_1');
      case 'WORD_WRITER_1':
        this.wordsToRead--;
        return this.write(this.wordOut & 0xff, 'WORD_WRITER_2');
      case 'WORD_WRITER_2':
        pins[O_WE] = 0;
        return this.wordsToRead > 0 ? this.ask(this.addressIn) : this.finish();
      case 'NO_WORDS':
        return this.finish();
      case 'DONE':
        if (pins[I_START] === 1) return;
        pins[O_DONE] = 0;
        this.state = 'START';
    }
  }

  probes(): Probe[] {
    return [
      { name: 'state', states, read: () => this.state },
      { name: 'resume', states, read: () => this.resume },
      { name: 'counted', width: 1, read: () => this.counted },
      { name: 'words_to_read', width: 8, read: () => this.wordsToRead },
      { name: 'word_in', width: 8, read: () => this.wordIn },
      { name: 'word_out', width: 16, read: () => this.wordOut },
      { name: 'address_in', width: 16, read: () => this.addressIn },
      { name: 'address_out', width: 16, read: () => this.addressOut },
      { name: 'cycle', width: 3, read: () => this.cycle },
      { name: 'i_to_write', width: 4, read: () => this.iToWrite },
    ];
  }

  private code(pair: number, following: State): void {
    const shift = this.iToWrite - 1;
    this.wordOut = (this.wordOut & ~(0b11 << shift)) | (pair << shift);
    if (this.cycle === 0) this.resume = following;
    this.state = this.cycle === 0 ? 'WRITE_LOADER' : following;
    this.cycle = (this.cycle - 1) & 7;
    this.iToWrite = (this.iToWrite - 2) & 15;
  }

  private ask(address: number): void {
    this.pins[O_ADDRESS] = address;
    this.pins[O_EN] = 1;
    this.state = 'WAIT_MEM';
  }

  private write(byte: number, next: State): void {
    this.pins[O_ADDRESS] = this.addressOut++;
    this.pins[O_DATA] = byte;
    this.pins[O_EN] = this.pins[O_WE] = 1;
    this.state = next;
  }

  private finish(): void {
    this.pins[O_EN] = 0;
    this.pins[O_DONE] = 1;
    this.state = 'DONE';
  }
}
