import { FRAME_BITS, type CrcCase, type Frame } from '@shared/labs/crc-spi';
import type { Script, Step } from '@shared/simulation';
import type { Setup } from './setup';
import { MOSI, NSS, RESET, SCK } from './socket';
import { RESET_CLOCKS, timetableOf, type Timing } from './timetable';

// A script has a step for every edge, so steps are made once and shared.
const levels = (pin: number): Step[] => [0, 1].map((value) => ({ op: 'drive', pin, value }));
const [reset, sck, nss, mosi] = [RESET, SCK, NSS, MOSI].map(levels);
const wait = (clocks: number): Step => ({ op: 'wait', clocks });

/** Adds one frame in SPI mode 1, with the gap after it. */
export function addFrame(steps: Step[], frame: Frame, timing: Timing): void {
  const { command, address, data, bits = FRAME_BITS } = frame;
  const word = (command << 24) | (address << 16) | data;
  const half = wait(timing.half);
  const [early, late] = [timing.half >> 1, timing.half - (timing.half >> 1)].map(wait);
  steps.push(nss[0], wait(timing.lead));
  for (let bit = 0; bit < bits; bit++) {
    const level = mosi[(word >>> (FRAME_BITS - 1 - bit)) & 1];
    if (timing.lateData) steps.push(sck[1], early, level, late, sck[0], half);
    else steps.push(level, sck[1], half, sck[0], half);
  }
  steps.push(wait(timing.hold), nss[1], wait(timing.gap));
}

/** Adds exactly so many clocks of a frame, and of the idle bus after it. */
function addFrameFor(steps: Step[], frame: Frame | undefined, timing: Timing, clocks: number): void {
  const whole: Step[] = [];
  if (frame) addFrame(whole, frame, timing);
  let left = clocks;
  for (const step of whole) {
    if (left === 0) return;
    steps.push(step.op === 'wait' && step.clocks > left ? wait(left) : step);
    if (step.op === 'wait') left -= Math.min(left, step.clocks);
  }
  if (left > 0) steps.push(wait(left));
}

/** Adds a pulse on the reset pin, during which the master lets go of the bus. */
export function addReset(steps: Step[], timing: Timing, activeLow: boolean): void {
  const [idle, active] = activeLow ? [reset[1], reset[0]] : reset;
  steps.push(active, nss[1], sck[0], wait(RESET_CLOCKS), idle, wait(timing.gap));
}

export function scriptOf(testCase: CrcCase, setup: Setup): Script {
  const { slots, timing } = timetableOf(testCase, setup);
  const steps: Step[] = [];
  for (const { access, frame, start, release, end } of slots) {
    if (access.kind === 'reset') {
      addFrameFor(steps, frame, timing, release - start);
      addReset(steps, timing, setup.resetLow);
    } else if (frame) {
      addFrame(steps, frame, timing);
    } else if (end > start) {
      steps.push(wait(end - start));
    }
  }
  return { steps };
}
