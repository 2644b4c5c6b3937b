import { LONGEST_MESSAGE } from '@shared/labs/memory-encoder';
import type { RamCase, RamRun } from '@shared/labs/ram-case';
import { encoderSays } from '@shared/messages/memory-encoder';
import { inputError } from '@shared/problem';
import { Random } from '@shared/random';
import { listGroup, type CaseGroup } from '../lab';
import { runOf } from './assignment';
import { messageAt, randomMessages } from './messages';
import { shortRuns, type Setup } from './survey';

export const examples = [
  [162, 75],
  [163, 47, 4, 64, 67, 13],
  [112, 164, 45],
];

/** Messages that leave the history at 11, 01, 10 and 00. */
const endings = [[0x5c, 0xe3], [0x19, 0x86, 0xd2], [0xf5], [0x33, 0x7c]];
const IDLE_CLOCKS = 1200;
const SEEDED_CASES = 100;
/** For a design that never finished a short run. */
const USUAL_CLOCKS = 30;

const named = (name: string, ...runs: RamRun[]): RamCase => ({ name, runs });
const plain = (messages: number[][]): RamRun[] => messages.map((message) => runOf(message));

export function randomCase(name: string, seed: number, index: number, length?: number): RamCase {
  if (length !== undefined && length > LONGEST_MESSAGE) throw inputError(encoderSays.badLength({ length }));
  return named(name, runOf(messageAt(randomMessages(seed, length), index)));
}

function handshakes(): RamCase[] {
  const [message] = examples;
  return [
    ...[1, 5, 30].map((hold) =>
      named(`hold-start-${hold}`, runOf(message, { hold }), runOf(endings[0], { hold })),
    ),
    ...[1, 5, 30].map((hold) => named(`hold-start-empty-${hold}`, runOf([], { hold }), runOf(message))),
    named('idle-before', runOf(message, { idleBefore: IDLE_CLOCKS })),
    named('idle-after', runOf(message, { idleAfter: IDLE_CLOCKS }), runOf(endings[0])),
    named('idle-after-empty', runOf([], { idleAfter: IDLE_CLOCKS }), runOf(message)),
  ];
}

function sequences(random: Random): RamCase[] {
  const [message] = examples;
  return [
    named('same-twice', ...plain([message, message])),
    named('back-to-back', ...plain([...endings, message])),
    named('back-to-back-empty', ...plain([[], ...endings.flatMap((ending) => [ending, []]), [], message])),
    named('long-then-short', ...plain([random.bytes(LONGEST_MESSAGE), endings[2], random.bytes(130)])),
    named('reset-between', ...[...endings, [], message].map((next) => runOf(next, { resetBefore: true }))),
  ];
}

/** The history is a byte's last two bits, so these messages put every byte after each of the four. */
function everyByte(): RamCase[] {
  const left = [0, 1, 2, 3].map(() => Array.from({ length: 256 }, (_, byte) => byte));
  const cases: RamCase[] = [];
  while (left.some((bytes) => bytes.length > 0)) {
    const message: number[] = [];
    for (let ending = 0; message.length < LONGEST_MESSAGE;) {
      const byte = left[ending].pop() ?? left.findIndex((bytes) => bytes.length > 0);
      if (byte < 0) break;
      message.push(byte);
      ending = byte & 3;
    }
    cases.push(named(`every-byte-${cases.length + 1}`, runOf(message)));
  }
  return cases;
}

function resets({ shortClocks }: Setup): RamCase[] {
  return shortRuns.flatMap((message, which) =>
    // The last two come while done is held.
    Array.from({ length: Math.min(shortClocks[which] ?? USUAL_CLOCKS, 1000) + 2 }, (_, clock) =>
      named(
        `reset-${'ab'[which]}-at-${clock + 1}`,
        runOf(message, { resetAt: clock + 1 }),
        runOf(examples[2 - 2 * which]),
      ),
    ),
  );
}

/** A short run never sets the upper bits of a counter, which a reset must clear too. */
function lateResets({ longClocks }: Setup, random: Random): RamCase[] {
  if (longClocks === undefined || longClocks < LONGEST_MESSAGE) return [];
  return [Math.floor(longClocks / 8), Math.floor(longClocks * 0.6), longClocks - 2].map((resetAt) =>
    named(`reset-long-at-${resetAt}`, runOf(random.bytes(LONGEST_MESSAGE), { resetAt }), runOf(examples[2])),
  );
}

export function standardSuite(setup: Setup, seed: number): CaseGroup<RamCase>[] {
  const random = new Random(seed);
  const lengths = [0, 1, 127, 128, 254, 255].map((length) =>
    named(`length-${length}`, runOf(random.bytes(length))),
  );
  const junk = [examples[0], [], random.bytes(40)].map((message, index) => ({
    ...named(`junk-${index + 1}`, runOf(message)),
    junk: 1 + random.below(255),
  }));
  return [
    listGroup(
      'examples',
      encoderSays.examples(),
      examples.map((message, index) => named(`example-${index + 1}`, runOf(message))),
    ),
    listGroup('lengths', encoderSays.lengths(), lengths),
    listGroup('handshake', encoderSays.handshake(), handshakes()),
    listGroup('sequences', encoderSays.sequences(), sequences(random)),
    listGroup('junk', encoderSays.junk(), junk),
    listGroup('every-byte', encoderSays.everyByte(), everyByte()),
    listGroup('resets', encoderSays.resets(), [...resets(setup), ...lateResets(setup, random)]),
    {
      name: 'seeded',
      title: encoderSays.seeded(),
      count: SEEDED_CASES,
      at(index) {
        const own = new Random(seed, index, 1);
        return named(
          `seeded-${index + 1}`,
          runOf(own.bytes(own.below(index % 4 === 0 ? LONGEST_MESSAGE + 1 : 32))),
        );
      },
    },
  ];
}
