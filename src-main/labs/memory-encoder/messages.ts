// Messages by the million, each made from its index.
import { COUNT_ADDRESS, encodeInto, LONGEST_MESSAGE, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { Random } from '@shared/random';
import type { Bulk } from '../lab';

export interface Messages {
  lengthAt(index: number): number;
  /** Writes the message at the start of `bytes`, and returns its length. */
  write(index: number, bytes: Uint8Array): number;
}

const scratch = new Uint8Array(LONGEST_MESSAGE);

export function messageAt(messages: Messages, index: number): number[] {
  const message = new Array<number>(messages.write(index, scratch));
  for (let place = 0; place < message.length; place++) message[place] = scratch[place];
  return message;
}

/** Of any length unless one is given. */
export function randomMessages(seed: number, length?: number): Messages {
  const lengthFrom = (random: Random): number => length ?? random.below(LONGEST_MESSAGE + 1);
  return {
    lengthAt: (index) => lengthFrom(new Random(seed, index)),
    write(index, bytes) {
      const random = new Random(seed, index);
      return random.fill(bytes, lengthFrom(random));
    },
  };
}

/** For cases that are one plain run of each message. */
export function inBulk({ lengthAt, write }: Messages): Bulk {
  return {
    shape: lengthAt,
    blank: () => ({
      input: { address: COUNT_ADDRESS, length: 0, bytes: new Uint8Array(1 + LONGEST_MESSAGE) },
      output: { address: OUTPUT_ADDRESS, length: 0, bytes: new Uint8Array(2 * LONGEST_MESSAGE) },
    }),
    fill(index, { input, output }) {
      const length = write(index, scratch);
      const { bytes } = input;
      bytes[0] = length;
      for (let place = 0; place < length; place++) bytes[1 + place] = scratch[place];
      encodeInto(output.bytes, scratch, length);
      input.length = 1 + length;
      output.length = 2 * length;
    },
  };
}
