import {
  encodeMessage,
  LONGEST_MESSAGE,
  messageIn,
  OUTPUT_ADDRESS,
  ramFor,
} from '@shared/labs/memory-encoder';
import type { RamRun } from '@shared/labs/ram-case';
import { encoderSays } from '@shared/messages/memory-encoder';
import type { Assignment } from '../ram-design/assignment';

const BYTES_DESCRIBED = 12;

export function runOf(message: readonly number[], timing?: Omit<RamRun, 'ram'>): RamRun {
  return { ram: ramFor(message), ...timing };
}

function* simplerMessages(message: number[]): Iterable<number[]> {
  const { length } = message;
  if (length === 0) return;
  yield [];
  for (let cut = length >> 1; cut >= 1; cut >>= 1) {
    yield message.slice(0, length - cut);
    yield message.slice(cut);
  }
  if (length > 4) return;
  for (const [index, byte] of message.entries()) {
    // A byte of zeros would hide most mistakes in the coding, so one bit stays.
    const bits = [128, 64, 32, 16, 8, 4, 2, 1].filter((bit) => byte & bit && byte !== bit);
    for (const bit of bits) yield message.map((other, at) => (at === index ? bit : other));
  }
}

/** The 2021/22 problem: a rate-1/2 convolutional code. */
export const assignment: Assignment = {
  expected: (ram, junk) => ({ address: OUTPUT_ADDRESS, bytes: encodeMessage(messageIn(ram, junk)) }),
  outputArea: { first: OUTPUT_ADDRESS, last: OUTPUT_ADDRESS + 2 * LONGEST_MESSAGE - 1 },
  // Ten times the slowest design known, and enough for one that mistakes W = 0 for 256 bytes to finish and show it.
  clockLimit: (ram, junk) => 16_000 + 500 * messageIn(ram, junk).length,

  *smaller(ram, junk) {
    for (const message of simplerMessages(messageIn(ram, junk))) yield ramFor(message);
  },

  describe(ram, junk) {
    const message = messageIn(ram, junk);
    const bytes =
      message.slice(0, BYTES_DESCRIBED).join(' ') + (message.length > BYTES_DESCRIBED ? ' …' : '');
    return message.length === 0
      ? encoderSays.emptyMessage()
      : encoderSays.message({ count: message.length, bytes });
  },
};
