import type { WordCrc } from '@shared/coding/crc-words';
import { frameOf, isRestart, oddityOf, Reference } from '@shared/labs/crc-reference';
import {
  CRC_OUT,
  DATA_IN,
  READ,
  STATUS,
  type CrcCase,
  type Frame,
  type RegisterValue,
} from '@shared/labs/crc-spi';

/** One thing that the master does. A `wait` is as many reads of Status as it takes. */
export interface Access {
  kind: 'frame' | 'wait' | 'reset';
  /** The step that it is, or that it comes before. */
  step: number;
  frame?: Frame;
  /** For a reset, the clock of its frame at which it comes. */
  at?: number;
  /** What a read should give, in the register's defined bits. */
  expected?: number;
  unrestarted?: number;
  /** The message so far is the first `length` of these words. */
  words: readonly number[];
  length: number;
}

/** What a read gave, or the last poll of a wait. */
export interface Reading extends RegisterValue {
  access: Access;
  address: number;
  /** How many polls a wait made. */
  polls?: number;
  /** On an engine, the clock at which the last bit was taken. */
  cycle?: number;
}

const POLL: Frame = { command: READ, address: STATUS, data: 0 };

/**
 * A case as a well-behaved master plays it: after a word or a restart, it waits for Status before the next word or
 * read, and before it ends. Only a restart or a reset may find the design busy.
 */
export function accessesOf({ steps }: CrcCase, crc: WordCrc): Access[] {
  const reference = new Reference(crc);
  const accesses: Access[] = [];
  let index = 0;
  const add = (kind: Access['kind'], frame?: Frame, at?: number): void => {
    const reads = kind !== 'reset' && frame?.command === READ && !oddityOf(frame);
    accesses.push({
      kind,
      step: index,
      frame,
      at,
      expected: reads ? reference.expected(frame.address) : undefined,
      unrestarted: reads && frame.address === CRC_OUT ? reference.unrestarted() : undefined,
      words: reference.message,
      length: reference.message.length,
    });
  };

  let busy = false;
  // A design may take a moment to come out of reset, but a whole write frame is time enough.
  let waking = true;
  for (; index < steps.length; index++) {
    const step = steps[index];
    if (step.op === 'reset') {
      if (busy && step.during) add('wait', POLL);
      add('reset', step.during, step.at);
      reference.reset();
      [busy, waking] = [false, true];
      continue;
    }
    const frame = frameOf(step);
    const readsResult = frame.command === READ && frame.address !== DATA_IN;
    if ((busy && !isRestart(frame)) || (waking && readsResult)) add('wait', POLL);
    add('frame', frame);
    [busy, waking] = [reference.send(frame), false];
  }
  if (busy) add('wait', POLL);
  return accesses;
}

export const messageOf = ({ words, length }: Access): number[] => words.slice(0, length);

export const readsFree = ({ value }: RegisterValue): boolean => (value & 1) === 1;
