import { crcModelNamed } from '@shared/coding/crc-names';
import { WordCrc } from '@shared/coding/crc-words';

/** How the master treats one design: what the options ask for, and what the survey has found. */
export interface Setup {
  /** The name of the CRC expected. */
  crcModel: string;
  periodPs: number;
  /** Clocks in half a period of SCK at 1 MHz. */
  halfPeriod: number;
  /** Polls of Status in each wait. Scripts have no loops, so it is more than any word needs. */
  polls: number;
  /** The first poll that read free after the survey's first word. */
  eagerPolls: number;
  /** Idle clocks that stand in for a wait in a case that never polls. */
  pause: number;
  resetLow: boolean;
  /** The falling edge of SCK itself changes MISO, so the master takes the value of the clock before. */
  changesOnFall: boolean;
  /** MISO has been seen to carry both zeros and ones. */
  responds: boolean;
}

const HALF_SCK_PS = 500_000;

export function plainSetup(crcModel?: string, periodPs = 100_000): Setup {
  return {
    crcModel: crcModelNamed(crcModel, 16).name,
    periodPs,
    // The assignment promises ten clocks to each period of SCK, however slow the clock.
    halfPeriod: Math.min(250, Math.max(5, Math.ceil(HALF_SCK_PS / periodPs))),
    polls: 2,
    eagerPolls: 1,
    pause: 0,
    resetLow: false,
    changesOnFall: false,
    responds: true,
  };
}

export const sckHz = (halfPeriod: number, { periodPs }: Setup): number =>
  Math.round(1e12 / (2 * halfPeriod * periodPs));

let last: WordCrc | undefined;

/** The arithmetic of a model. It is asked for once a case, nearly always by the same name. */
export function wordCrc(name: string): WordCrc {
  if (last?.model.name !== name) last = new WordCrc(crcModelNamed(name, 16));
  return last;
}
