import { hex } from '@shared/coding/hex';
import {
  CONTROL,
  CRC_OUT,
  DATA_IN,
  READ,
  read,
  RESTART,
  STATUS,
  wordSteps,
  WRITE,
  write,
  type CrcCase,
  type CrcStep,
  type Frame,
} from '@shared/labs/crc-spi';
import { crcCaseSays as say } from '@shared/messages/crc-cases';
import { inputError } from '@shared/problem';
import { Random } from '@shared/random';
import { listGroup, type CaseGroup } from '../lab';
import type { Setup } from './setup';

const LONGEST_MESSAGE = 10_000;
const SUITE_WORDS = 100;
const TABLE = [0x1206, 0x2203, 0x0303, 0x3601];

const named = (name: string, ...steps: (CrcStep | CrcStep[])[]): CrcCase => ({ name, steps: steps.flat() });

export function randomWords(count: number, ...keys: number[]): number[] {
  const random = new Random(...keys);
  return Array.from({ length: count }, () => random.below(0x10000));
}

/** Each word as a message of its own. */
const singleSteps = (words: number[]): CrcStep[] => words.flatMap((word) => [...wordSteps([word]), RESTART]);

export const tableCase = named(
  'recorded-table',
  wordSteps(TABLE),
  [RESTART, read(CONTROL), read(STATUS), read(CRC_OUT)],
  wordSteps([0xaaaa]),
);

/** Enough readings to tell one wrong CRC from another. Data In is read only to see whether MISO is alive. */
export const probeCase = named(
  'probe',
  [read(CRC_OUT), ...wordSteps([...TABLE, 0x9ce7, 0x0001, 0xffff, 0x0000]), RESTART, read(CRC_OUT)],
  [...wordSteps([0xaaaa, 0x8d41]), read(DATA_IN)],
);

/** The groups that need only whole writes and reads, which is all that a board offers. */
export function registerGroups(seed: number): CaseGroup<CrcCase>[] {
  const recorded = [[0x5555], [0x5555, 0xaaaa], [0x3f1b]];
  const message = (words: number[]): CrcCase =>
    named(`word-${words.map((word) => hex(word)).join('-')}`, wordSteps(words));
  return [
    listGroup('recorded', say.recorded(), [tableCase, ...recorded.map(message)]),
    listGroup('corners', say.corners(), [
      named('empty-message', read(STATUS), read(CONTROL), read(CRC_OUT)),
      ...[[0x0000], [0xffff], [0xc3a5, 0xc3a5], [0x8000, 0x0000, 0x0000]].map(message),
      named('read-twice', wordSteps([0x7e11]), read(CRC_OUT), wordSteps([0x04d2])),
      named(
        'unread-words',
        TABLE.map((word) => write(DATA_IN, word)),
        read(CRC_OUT),
      ),
      around('read-every-register', read(DATA_IN), read(CONTROL), read(STATUS)),
      // Whether these two can be written is open, so each is given what it holds already.
      around('write-read-only', write(STATUS, 1), write(CRC_OUT, 0x05d7)),
    ]),
    listGroup('restarts', say.restarts(), [
      named('restart-after-write', write(DATA_IN, 0x6b2d), RESTART, read(CRC_OUT), wordSteps([0x1206])),
      named('word-after-restart', wordSteps([0x6b2d]), RESTART, wordSteps([0x6b2d])),
      named('restart-twice', wordSteps([0xf00d]), RESTART, RESTART, read(CONTROL), wordSteps([0x2203])),
      ...[0x0000, 0xfffe, 0xffff].map((data) => around(`control-word-${hex(data)}`, write(CONTROL, data))),
    ]),
    listGroup('single', say.single({ count: SUITE_WORDS }), [
      named('single', singleSteps(randomWords(SUITE_WORDS, seed, 1))),
    ]),
    listGroup('long', say.long({ count: SUITE_WORDS }), [
      named('long', wordSteps(randomWords(SUITE_WORDS, seed, 2))),
    ]),
  ];
}

/** A word, something out of the ordinary, then a look at what is left and one word more. */
export function around(name: string, ...steps: CrcStep[]): CrcCase {
  return named(name, wordSteps([0x1206]), steps, read(CRC_OUT), wordSteps([0x2203]));
}

export const someWrite: Frame = { command: WRITE, address: DATA_IN, data: 0xb5e9 };
export const someRead: Frame = { command: READ, address: CRC_OUT, data: 0 };

/** Each bit of a byte alone, from this one up. */
const bitsFrom = (least: number): number[] => [1, 2, 4, 8, 16, 32, 64, 128].slice(least);

export const oddCases = [
  ...[5, 12, 24, 31].map((bits) => around(`short-write-${bits}`, { op: 'frame', ...someWrite, bits })),
  around('short-read-20', { op: 'frame', ...someRead, bits: 20 }),
  around('command-ff', { op: 'frame', ...someWrite, command: 0xff }),
  around(
    'commands-one-bit-off',
    ...bitsFrom(1).map((bit): CrcStep => ({ op: 'frame', ...someWrite, command: WRITE ^ bit })),
  ),
  // Its data would pass for a write to Data In with a slave that starts afresh in mid-frame.
  around('command-55', { op: 'frame', command: 0x55, address: DATA_IN, data: 0x2000 }),
  around('addresses-like-data-in', ...bitsFrom(2).map((bit) => write(DATA_IN | bit, 0xb5e9))),
  around('addresses-like-control', ...bitsFrom(2).map((bit) => write(CONTROL | bit, 1))),
  around('read-address-ff', read(0xff)),
];

export function standardGroups({ halfPeriod }: Setup, seed: number): CaseGroup<CrcCase>[] {
  const resetIn = (name: string, frame: Frame, bits: number): CrcCase =>
    around(`reset-in-${name}-${bits}`, { op: 'reset', during: { ...frame, bits } });
  return [
    ...registerGroups(seed),
    listGroup('timing', say.timing(), [
      { ...tableCase, name: 'sck-as-on-the-board', halfPeriod: Math.round(halfPeriod * 1.6) },
      { ...named('sck-slow', wordSteps([0x1206, 0x2203])), halfPeriod: Math.min(1000, halfPeriod * 10 + 1) },
      // Slow, so that no synchronizer is deep enough to carry a sample from the rise to after the change.
      { ...named('late-data', wordSteps([0x1206, 0x2203])), lateData: true, halfPeriod: halfPeriod * 4 },
      around(
        'reads-with-mosi-high',
        ...[DATA_IN, CRC_OUT, CONTROL, STATUS].map((address): CrcStep => ({
          op: 'frame',
          command: READ,
          address,
          data: 0xffff,
        })),
      ),
      // The survey has timed the first word. The others count as long as they are free by the same poll.
      {
        ...named('first-free-poll', wordSteps([...TABLE, 0xffff, 0x9ce7, 0xaaaa, 0x8d41])),
        polling: 'eager',
      },
    ]),
    listGroup('resets', say.resets(), [
      around('reset-when-idle', { op: 'reset' }),
      ...[4, 12, 20, 31, 32].map((bits) => resetIn('write', someWrite, bits)),
      resetIn('read', someRead, 22),
      around('reset-after-write', write(DATA_IN, 0xb5e9), { op: 'reset' }),
      around('reset-after-restart', write(DATA_IN, 0xb5e9), RESTART, { op: 'reset' }),
    ]),
    listGroup('odd-frames', say.oddFrames(), oddCases),
  ];
}

/** A message of `length` words, or a few words with a restart among them now and then. */
export function randomCase(name: string, seed: number, index: number, length?: number): CrcCase {
  if (length !== undefined && length > LONGEST_MESSAGE)
    throw inputError(say.tooLong({ length, most: LONGEST_MESSAGE }));
  const random = new Random(seed, index);
  const steps = wordSteps(randomWords(length ?? 1 + random.below(4), random.next()));
  if (length === undefined && random.below(4) === 0)
    steps.splice(1 + random.below(steps.length - 1), 0, RESTART);
  return named(name, length === 0 ? read(CRC_OUT) : steps);
}
