import type { WordCrc } from '../coding/crc-words';
import {
  CONTROL,
  CRC_OUT,
  DATA_IN,
  FRAME_BITS,
  READ,
  STATUS,
  WRITE,
  type CrcStep,
  type Frame,
} from './crc-spi';

/** The kinds of frame on which the assignment is silent. */
export type Oddity = 'short' | 'command' | 'address';

export function oddityOf({ command, address, bits = FRAME_BITS }: Frame): Oddity | undefined {
  if (bits < FRAME_BITS) return 'short';
  if (command !== WRITE && command !== READ) return 'command';
  return address > STATUS ? 'address' : undefined;
}

export function frameOf(step: Exclude<CrcStep, { op: 'reset' }>): Frame {
  if (step.op === 'frame') return step;
  return step.op === 'write'
    ? { command: WRITE, address: step.address, data: step.data }
    : { command: READ, address: step.address, data: 0 };
}

export function isRestart(frame: Frame): boolean {
  return frame.command === WRITE && frame.address === CONTROL && (frame.data & 1) === 1 && !oddityOf(frame);
}

/** The bits of a register that the assignment defines. */
export const definedBits = (address: number): number => (address === CRC_OUT ? 0xffff : 1);

/** What a right design's registers hold once it is free, frame after frame. */
export class Reference {
  /** The words since the last restart. A restart begins a new list and leaves the old one as it was. */
  message: number[] = [];
  private register: number;
  /** The register of a design that missed the last restart. */
  private missed: number | undefined;
  // Some right designs let the master write CRC Out and Status, and others do not. Some go on from what it wrote.
  private crcOverwritten = false;
  private statusOverwritten = false;

  constructor(private readonly crc: WordCrc) {
    this.register = crc.init;
  }

  reset(): void {
    this.restart();
    this.missed = undefined;
    this.statusOverwritten = false;
  }

  /** Takes a frame, and tells whether it may leave the design busy. */
  send(frame: Frame): boolean {
    if (frame.command !== WRITE || oddityOf(frame)) return false;
    if (frame.address === DATA_IN) this.append(frame.data);
    else if (isRestart(frame)) this.restart();
    else if (frame.address === CRC_OUT) this.crcOverwritten ||= frame.data !== this.expected(CRC_OUT);
    else if (frame.address === STATUS) this.statusOverwritten ||= (frame.data & 1) === 0;
    return frame.address === DATA_IN || isRestart(frame);
  }

  /** The defined bits of a register, or nothing where the assignment does not say. */
  expected(address: number): number | undefined {
    if (address === CRC_OUT) return this.crcOverwritten ? undefined : this.crc.result(this.register);
    if (address === STATUS) return this.statusOverwritten ? undefined : 1;
    return address === CONTROL ? 0 : undefined;
  }

  /** CRC Out had the last restart not taken place. */
  unrestarted(): number | undefined {
    return this.missed === undefined ? undefined : this.crc.result(this.missed);
  }

  private append(word: number): void {
    this.message.push(word);
    this.register = this.crc.next(this.register, word);
    if (this.missed !== undefined) this.missed = this.crc.next(this.missed, word);
    this.statusOverwritten = false;
  }

  private restart(): void {
    this.missed = this.register;
    this.register = this.crc.init;
    this.message = [];
    this.crcOverwritten = false;
  }
}

/** What each step should read, where it is a read and the assignment says. */
export function expectedOf(steps: readonly CrcStep[], crc: WordCrc): (number | undefined)[] {
  const reference = new Reference(crc);
  return steps.map((step) => {
    if (step.op === 'reset') reference.reset();
    else reference.send(frameOf(step));
    return step.op === 'read' ? reference.expected(step.address) : undefined;
  });
}
