import type { Socket } from '@shared/simulation';

export const [RESET, INPUT, SYSTEMATIC, PARITY] = [0, 1, 2, 3];

export const socket: Socket = {
  pins: [
    { role: 'reset', direction: 'in', width: 1 },
    { role: 'input', direction: 'in', width: 1 },
    { role: 'systematic', direction: 'out', width: 1, watched: true },
    { role: 'parity', direction: 'out', width: 1, watched: true },
  ],
  periodPs: 100_000,
  lateInputs: true,
};

export const MOST_LATENCY = 16;

/** What the assignment leaves open, and each design settles in its own way. */
export interface Timing {
  /** The clocks from the edge that sees an input bit to the edge that sees its outputs. */
  latency: number;
  /** The level at which the reset acts. */
  resetLevel: number;
}

export interface Setup extends Timing {
  /** The design's names for the socket's pins. */
  ports: string[];
  /** Inputs that the lab has no use for. */
  spareInputs: string[];
}
