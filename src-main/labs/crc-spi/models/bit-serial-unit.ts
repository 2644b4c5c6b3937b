import { shiftLfsr } from '@shared/coding/crc-words';
import type { Probe } from '@shared/simulation';

const STATES = [
  'RESET',
  'IDLE',
  'EXTERNAL_RESET',
  'IDLE_RESET',
  'INTERNAL_RESET',
  'LOAD_PRTL',
  'SHIFT_PRTL',
  'CALC_CRC_PRTL',
  'CNT_UP_PRTL',
  'LOAD_DIN',
  'SHIFT_DIN',
  'CALC_CRC_DIN',
  'CNT_UP_DIN',
  'LOAD_CRC_DIN',
  'LOAD_FINALE',
  'SHIFT_FINALE',
  'CALC_CRC_FINALE',
  'CNT_UP_FINALE',
  'LOAD_CRC_FINALE',
  'DONE',
] as const;
type State = (typeof STATES)[number];

const POLYNOMIAL = 0x1021;

/**
 * An LFSR fed at stage 0, so a message must be followed by 16 zeros. It cannot know which word is the last, so it
 * keeps the partial remainder, to go on from, and the final one, to publish.
 */
export class BitSerialUnit {
  state: State = 'RESET';
  private lfsr = 0;
  private shift = 0;
  private serial = 0;
  private count = 0;
  private partial = 0;
  private final = 0;

  /** What this clock writes to CRC Out, if anything. */
  get crcOut(): number | undefined {
    if (this.state === 'DONE') return this.final;
    return this.state === 'RESET' || this.state === 'EXTERNAL_RESET' ? 0 : undefined;
  }

  /** What this clock writes to Status, if anything. */
  get status(): number | undefined {
    if (this.state === 'LOAD_DIN') return 0;
    return this.state === 'RESET' || this.state === 'LOAD_CRC_FINALE' ? 1 : undefined;
  }

  get clearsControl(): boolean {
    return this.state === 'RESET' || this.state === 'IDLE_RESET';
  }

  rise(start: boolean, control: boolean, dataIn: number): void {
    this.state = this.step(start, control, dataIn);
  }

  private step(start: boolean, control: boolean, dataIn: number): State {
    switch (this.state) {
      case 'RESET':
        this.lfsr = this.partial = this.final = this.count = 0;
        return 'IDLE';
      case 'IDLE':
        return control ? 'EXTERNAL_RESET' : start ? 'INTERNAL_RESET' : 'IDLE';
      case 'EXTERNAL_RESET':
        this.lfsr = this.partial = this.final = 0;
        return 'IDLE_RESET';
      case 'IDLE_RESET':
        return start ? 'LOAD_PRTL' : 'IDLE';
      case 'INTERNAL_RESET':
        this.lfsr = 0;
        return 'LOAD_PRTL';

      case 'LOAD_PRTL':
        return this.load(this.partial, 'SHIFT_PRTL');
      case 'SHIFT_PRTL':
        return this.shiftOut('CALC_CRC_PRTL');
      case 'CALC_CRC_PRTL':
        return this.calculate('CNT_UP_PRTL', 'LOAD_DIN');
      case 'CNT_UP_PRTL':
        return this.countUp('SHIFT_PRTL');

      case 'LOAD_DIN':
        return this.load(dataIn, 'SHIFT_DIN');
      case 'SHIFT_DIN':
        return this.shiftOut('CALC_CRC_DIN');
      case 'CALC_CRC_DIN':
        return this.calculate('CNT_UP_DIN', 'LOAD_CRC_DIN');
      case 'CNT_UP_DIN':
        return this.countUp('SHIFT_DIN');
      case 'LOAD_CRC_DIN':
        this.partial = this.lfsr;
        return 'LOAD_FINALE';

      case 'LOAD_FINALE':
        return this.load(0, 'SHIFT_FINALE');
      case 'SHIFT_FINALE':
        return this.shiftOut('CALC_CRC_FINALE');
      case 'CALC_CRC_FINALE':
        return this.calculate('CNT_UP_FINALE', 'LOAD_CRC_FINALE');
      case 'CNT_UP_FINALE':
        return this.countUp('SHIFT_FINALE');
      case 'LOAD_CRC_FINALE':
        this.final = this.lfsr;
        return 'DONE';

      case 'DONE':
        return start ? 'DONE' : 'IDLE';
    }
  }

  private load(word: number, next: State): State {
    this.shift = word;
    this.count = 0;
    return next;
  }

  private shiftOut(next: State): State {
    this.serial = this.shift >> 15;
    this.shift = (this.shift << 1) & 0xffff;
    return next;
  }

  private calculate(next: State, afterLastBit: State): State {
    this.lfsr = shiftLfsr(this.lfsr, POLYNOMIAL, this.serial);
    return this.count === 15 ? afterLastBit : next;
  }

  private countUp(next: State): State {
    this.count++;
    return next;
  }

  probes(): Probe[] {
    return [
      { name: 'crc_unit.state', states: STATES, read: () => this.state },
      { name: 'crc_unit.lfsr', width: 16, read: () => this.lfsr },
      { name: 'crc_unit.shift', width: 16, read: () => this.shift },
      { name: 'crc_unit.serial', width: 1, read: () => this.serial },
      { name: 'crc_unit.count', width: 4, read: () => this.count },
      { name: 'crc_unit.partial', width: 16, read: () => this.partial },
      { name: 'crc_unit.final', width: 16, read: () => this.final },
    ];
  }
}
