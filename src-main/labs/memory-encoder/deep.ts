import { LONGEST_MESSAGE } from '@shared/labs/memory-encoder';
import type { RamCase } from '@shared/labs/ram-case';
import { deepSays } from '@shared/messages/memory-deep';
import type { Text } from '@shared/messages/text';
import { Random } from '@shared/random';
import type { CaseGroup } from '../lab';
import { runOf } from './assignment';
import { inBulk, messageAt, type Messages } from './messages';
import type { Setup } from './survey';

const LONGEST_EXHAUSTED = 3;
const MESSAGES_A_LENGTH = 128;
/** For a design that never finished a long run. */
const USUAL_CLOCKS = 3600;

function messageGroup(name: string, title: Text, count: number, messages: Messages): CaseGroup<RamCase> {
  const at = (index: number): RamCase => ({
    name: `${name}-${index}`,
    runs: [runOf(messageAt(messages, index))],
  });
  return { name, title, count, at, bulk: inBulk(messages) };
}

/** The bytes of a message, first one highest, make its index. */
function everyMessage(length: number): CaseGroup<RamCase> {
  return messageGroup(`bytes-${length}`, deepSays.everyMessage({ length }), 256 ** length, {
    lengthAt: () => length,
    write(index, bytes) {
      for (let place = 0; place < length; place++) bytes[place] = index >> (8 * (length - 1 - place));
      return length;
    },
  });
}

function everyLength(seed: number): CaseGroup<RamCase> {
  const title = deepSays.everyLength({ most: LONGEST_MESSAGE, each: MESSAGES_A_LENGTH });
  const lengthAt = (index: number): number => Math.floor(index / MESSAGES_A_LENGTH);
  const write = (index: number, bytes: Uint8Array): number =>
    new Random(seed, index, 2).fill(bytes, lengthAt(index));
  return messageGroup('every-length', title, (LONGEST_MESSAGE + 1) * MESSAGES_A_LENGTH, { lengthAt, write });
}

function everyReset({ longClocks = USUAL_CLOCKS }: Setup, seed: number): CaseGroup<RamCase> {
  const long = new Random(seed, 0, 3).bytes(LONGEST_MESSAGE);
  // The last two come while done is held.
  const count = longClocks + 2;
  return {
    name: 'every-reset',
    title: deepSays.everyReset({ clocks: count, length: LONGEST_MESSAGE }),
    count,
    at: (index) => ({
      name: `long-reset-at-${index + 1}`,
      runs: [runOf(long, { resetAt: index + 1 }), runOf(new Random(seed, index, 4).bytes(4))],
    }),
  };
}

export function deepSuite(setup: Setup, seed: number): CaseGroup<RamCase>[] {
  const short = Array.from({ length: LONGEST_EXHAUSTED + 1 }, (_, length) => everyMessage(length));
  return [everyLength(seed), everyReset(setup, seed), ...short];
}
