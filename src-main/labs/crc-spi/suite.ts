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
export const singleSteps = (words: number[]): CrcStep[] =>
  words.flatMap((word) => [...wordSteps([word]), RESTART]);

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
    ]),
    listGroup('restarts', say.restarts(), [
      named('restart-after-write', write(DATA_IN, 0x6b2d), RESTART, read(CRC_OUT), wordSteps([0x1206])),
      named('word-after-restart', wordSteps([0x6b2d]), RESTART, wordSteps([0x6b2d])),
      named('restart-twice', wordSteps([0xf00d]), RESTART, RESTART, read(CONTROL), wordSteps([0x2203])),
      named('control-zero', wordSteps([0xf00d]), write(CONTROL, 0), read(CRC_OUT), wordSteps([0x2203])),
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
export function around(name: string, step: CrcStep): CrcCase {
  return named(name, wordSteps([0x1206]), step, read(CRC_OUT), wordSteps([0x2203]));
}

export const someWrite: Frame = { command: WRITE, address: DATA_IN, data: 0xb5e9 };
export const someRead: Frame = { command: READ, address: CRC_OUT, data: 0 };

export const oddCases = [
  ...[5, 12, 24, 31].map((bits) => around(`short-write-${bits}`, { op: 'frame', ...someWrite, bits })),
  around('short-read-20', { op: 'frame', ...someRead, bits: 20 }),
  ...[0x00, 0x22, 0xa0, 0xff].map((command) =>
    around(`command-${hex(command, 2)}`, { op: 'frame', ...someWrite, command }),
  ),
  // Its data would pass for a write to Data In with a slave that starts afresh in mid-frame.
  around('command-55', { op: 'frame', command: 0x55, address: DATA_IN, data: 0x2000 }),
  around('write-address-04', write(0x04, 0xb5e9)),
  around('write-address-82', write(0x82, 0x0001)),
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
      { ...tableCase, name: 'late-data', lateData: true },
      { ...named('first-free-poll', wordSteps([TABLE[0]])), polling: 'eager' },
    ]),
    listGroup('resets', say.resets(), [
      around('reset-when-idle', { op: 'reset' }),
      ...[4, 12, 20, 31, 32].map((bits) => resetIn('write', someWrite, bits)),
      resetIn('read', someRead, 22),
      named('reset-after-write', write(DATA_IN, 0xb5e9), { op: 'reset' }, wordSteps([0x2203])),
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
