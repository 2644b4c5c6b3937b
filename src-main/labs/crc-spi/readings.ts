import { oddityOf } from '@shared/labs/crc-reference';
import { FRAME_BITS, READ, type CrcCase, type RegisterValue } from '@shared/labs/crc-spi';
import { FLOATING, type Observation } from '@shared/simulation';
import { PinHistory } from '../observed';
import type { Reading } from './accesses';
import type { Setup } from './setup';
import { MISO } from './socket';
import { fallOf, timetableOf, type Slot, type Timing } from './timetable';

export const FIRST_DATA_BIT = 16;

/** The data bits of the frame that began at `start`, taken from MISO at each falling edge of SCK. */
export function sampleFrame(
  miso: PinHistory,
  start: number,
  timing: Timing,
  changesOnFall = false,
): RegisterValue {
  let value = 0;
  let unknown = 0;
  let floating = true;
  for (let bit = FIRST_DATA_BIT; bit < FRAME_BITS; bit++) {
    const level = miso.at(start + fallOf(timing, bit) - (changesOnFall ? 1 : 0));
    value = (value << 1) | (level === 1 ? 1 : 0);
    unknown = (unknown << 1) | (level < 0 ? 1 : 0);
    floating &&= level === FLOATING;
  }
  return { value, unknown, floating };
}

/** A case as it was played: its timetable beside what MISO did. */
export class Exchange {
  readonly slots: Slot[];
  readonly timing: Timing;
  readonly miso: PinHistory;

  constructor(
    testCase: CrcCase,
    readonly observation: Observation,
    private readonly setup: Setup,
  ) {
    ({ slots: this.slots, timing: this.timing } = timetableOf(testCase, setup));
    this.miso = new PinHistory(observation, MISO);
  }

  /** What a slot read, if it is a whole read frame that the simulation lived to finish. */
  readingOf({ access, frame, start, poll }: Slot): Reading | undefined {
    if (access.kind === 'reset' || frame?.command !== READ || oddityOf(frame) === 'short') return undefined;
    const cycle = start + fallOf(this.timing, FRAME_BITS - 1);
    if (cycle >= this.observation.cycles) return undefined;
    const { value, unknown, floating } = sampleFrame(this.miso, start, this.timing, this.setup.changesOnFall);
    return { value, unknown, floating, access, address: frame.address, polls: poll, cycle };
  }

  /** Each read, and the last poll of each wait. */
  readings(): Reading[] {
    const readings: Reading[] = [];
    this.slots.forEach((slot, index) => {
      const reading = this.slots[index + 1]?.access === slot.access ? undefined : this.readingOf(slot);
      if (reading) readings.push(reading);
    });
    return readings;
  }
}
