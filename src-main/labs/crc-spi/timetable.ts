import { FRAME_BITS, type CrcCase, type Frame } from '@shared/labs/crc-spi';
import { accessesOf, type Access } from './accesses';
import { wordCrc, type Setup } from './setup';

export const RESET_CLOCKS = 5;

/** The shape of a frame, in clocks. The assignment gives no times for `nss`, so these are generous. */
export interface Timing {
  half: number;
  /** From the fall of `nss` to the first rise of SCK. */
  lead: number;
  /** From the end of the last bit to the rise of `nss`. */
  hold: number;
  /** With `nss` high, after a frame or a reset. */
  gap: number;
  lateData: boolean;
}

export function timingOf(setup: Setup, { halfPeriod, lateData }: Partial<CrcCase> = {}): Timing {
  const usual = setup.halfPeriod;
  const half = halfPeriod ?? usual;
  return { half, lead: 2 * usual, hold: usual, gap: 4 * usual, lateData: lateData === true && half > 1 };
}

/** From the fall of `nss` to the end of so many bits. */
export const bitsEnd = ({ lead, half }: Timing, bits: number): number => lead + 2 * half * bits;

/** From the fall of `nss` to the falling edge of SCK in a bit, counted from 0. */
export const fallOf = (timing: Timing, bit: number): number => bitsEnd(timing, bit) + timing.half;

export const frameClocks = (timing: Timing, bits = FRAME_BITS): number =>
  bitsEnd(timing, bits) + timing.hold + timing.gap;

/** A stretch of a case: one frame, a pause, or a reset with the frame that it cuts off. */
export interface Slot {
  access: Access;
  frame?: Frame;
  start: number;
  /** When `nss` rises, or the reset does. */
  release: number;
  end: number;
  /** Within a wait, from 1. */
  poll?: number;
}

const POWER_ON: Access = { kind: 'reset', step: 0, words: [], length: 0 };

/** When everything in a case takes place. Both its script and its readings come from this. */
export function timetableOf(testCase: CrcCase, setup: Setup): { slots: Slot[]; timing: Timing } {
  const timing = timingOf(setup, testCase);
  // Faster frames leave the design less time, so it gets more of them.
  const patient = Math.ceil(setup.polls * Math.max(1, setup.halfPeriod / timing.half));
  const polls = testCase.polling === 'eager' ? setup.eagerPolls : patient;
  const slots: Slot[] = [];
  let start = 0;
  const add = (
    access: Access,
    frame: Frame | undefined,
    active: number,
    rest: number,
    poll?: number,
  ): void => {
    slots.push({ access, frame, start, release: start + active, end: start + active + rest, poll });
    start += active + rest;
  };

  const accesses = accessesOf(testCase, wordCrc(setup.crcModel));
  for (const access of testCase.continued ? accesses : [POWER_ON, ...accesses]) {
    const { kind, frame } = access;
    const bits = frame ? bitsEnd(timing, frame.bits ?? FRAME_BITS) : 0;
    if (kind === 'reset') add(access, frame, access.at ?? bits, RESET_CLOCKS + timing.gap);
    else if (kind === 'frame') add(access, frame, bits + timing.hold, timing.gap);
    else if (testCase.polling === 'none') add(access, undefined, 0, setup.pause);
    else for (let poll = 1; poll <= polls; poll++) add(access, frame, bits + timing.hold, timing.gap, poll);
  }
  return { slots, timing };
}
