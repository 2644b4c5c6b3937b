// Messages by the million, each made from its index.
import { encodeMessage, LONGEST_MESSAGE, MESSAGE_ADDRESS, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { Random } from '@shared/random';
import type { Bulk } from '../lab';

export interface Messages {
  lengthAt(index: number): number;
  at(index: number): number[];
}

/** Of any length unless one is given. */
export function randomMessages(seed: number, length?: number): Messages {
  const lengthFrom = (random: Random): number => length ?? random.below(LONGEST_MESSAGE + 1);
  return {
    lengthAt: (index) => lengthFrom(new Random(seed, index)),
    at(index) {
      const random = new Random(seed, index);
      return random.bytes(lengthFrom(random));
    },
  };
}

/** For cases that are one plain run of each message. */
export function inBulk({ lengthAt, at }: Messages): Bulk {
  return {
    shape: lengthAt,
    data(index) {
      const message = at(index);
      return {
        input: { address: MESSAGE_ADDRESS, bytes: message },
        output: { address: OUTPUT_ADDRESS, bytes: encodeMessage(message) },
      };
    },
  };
}
