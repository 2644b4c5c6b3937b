import { hex } from '@shared/coding/hex';
import {
  CONTROL,
  FRAME_BITS,
  READ,
  read,
  RESTART,
  wordSteps,
  WRITE,
  write,
  type CrcCase,
  type Frame,
} from '@shared/labs/crc-spi';
import { crcCaseSays as say } from '@shared/messages/crc-cases';
import type { Text } from '@shared/messages/text';
import { listGroup, type CaseGroup } from '../lab';
import type { Setup } from './setup';
import { around, randomWords, someRead, someWrite, tableCase } from './suite';
import { frameClocks, timingOf } from './timetable';

const WORDS = 0x10000;
const LONGEST = 256;
const SLOWER_PERIODS = 100;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, index) => from + index);

function group(name: string, title: Text, count: number, at: (index: number) => CrcCase): CaseGroup<CrcCase> {
  return { name, title, count, at };
}

function resetsEverywhere(setup: Setup): CaseGroup<CrcCase> {
  const frames: [string, Frame][] = [
    ['write', someWrite],
    ['read', someRead],
    ['restart', { command: WRITE, address: CONTROL, data: 1 }],
  ];
  // The frame itself, then as long as the design may stay busy after it.
  const clocks = frameClocks(timingOf(setup)) * (1 + Math.min(8, Math.ceil(setup.polls / 2)));
  return group('every-reset', say.everyReset({ clocks }), frames.length * clocks, (index) => {
    const [name, during] = frames[Math.floor(index / clocks)];
    const at = 1 + (index % clocks);
    return around(`reset-${name}-clock-${at}`, { op: 'reset', during, at });
  });
}

export function deepGroups(setup: Setup, seed: number): CaseGroup<CrcCase>[] {
  const [second] = randomWords(1, seed, 3);
  const bits = range(1, 16).map((bit) => 1 << bit);
  return [
    // The first word takes the CRC to each of its values in turn, so the second one starts from every state.
    group('every-word', say.everyWord(), WORDS, (word) => ({
      name: `every-word-${word}`,
      steps: wordSteps([word, (word * 0x9e37 + second) & 0xffff]),
    })),
    group('every-length', say.everyLength({ most: LONGEST }), LONGEST, (index) => ({
      name: `length-${index + 1}`,
      steps: [...wordSteps(randomWords(index + 1, seed, 4, index)), RESTART, ...wordSteps([second])],
    })),
    resetsEverywhere(setup),
    group(
      'every-period',
      say.everyPeriod({ least: 2 * setup.halfPeriod, most: 2 * (setup.halfPeriod + SLOWER_PERIODS - 1) }),
      SLOWER_PERIODS,
      (index) => ({
        ...tableCase,
        name: `sck-period-${2 * (setup.halfPeriod + index)}`,
        halfPeriod: setup.halfPeriod + index,
      }),
    ),
    listGroup(
      'control-bits',
      say.controlBits(),
      [...bits, 0xfffe]
        .flatMap((others) => [others, others | 1])
        .map((data) => around(`control-${hex(data)}`, write(CONTROL, data))),
    ),
    listGroup('every-odd-frame', say.everyOddFrame(), [
      ...range(0, FRAME_BITS).flatMap((length) => [
        around(`every-short-write-${length}`, { op: 'frame', ...someWrite, bits: length }),
        around(`every-short-read-${length}`, { op: 'frame', ...someRead, bits: length }),
      ]),
      ...range(0, 0x100)
        .filter((command) => command !== WRITE && command !== READ)
        .map((command) => around(`every-command-${hex(command, 2)}`, { op: 'frame', ...someWrite, command })),
      ...range(4, 0x100).flatMap((address) => [
        around(`every-write-address-${hex(address, 2)}`, write(address, someWrite.data)),
        around(`every-read-address-${hex(address, 2)}`, read(address)),
      ]),
    ]),
  ];
}
