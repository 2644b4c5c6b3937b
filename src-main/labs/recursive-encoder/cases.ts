import { binary, parseBits, writeBits } from '@shared/coding/bits';
import { encodeBits, parity, trellisOf } from '@shared/coding/convolutional';
import { labCode, LONGEST_RUN, type StreamCase, type StreamRun } from '@shared/labs/recursive-encoder';
import { recursiveSays as say } from '@shared/messages/recursive-encoder';
import { joinTexts, type Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import { Random } from '@shared/random';
import { listGroup, type CaseGroup } from '../lab';

/** A reset comes before each run. */
export const caseOf = (name: string, ...runs: string[]): StreamCase => ({
  name,
  runs: runs.map((bits) => ({ bits })),
});

export function randomBits(random: Random, length: number): string {
  let bits = '';
  while (bits.length < length) bits += binary(random.next() >>> 8, 24);
  return bits.slice(0, length);
}

/** Keeps the random bits of each kind of case apart. */
const STREAM = { random: 0, long: 1, cut: 2, after: 3, lengths: 4, other: 5 };

/** The impulse response repeats every 42 bits, so this is time enough for any stage to reach the output. */
const SETTLING = 48;

export function random(name: string, seed: number, index: number, length?: number): StreamCase {
  if (length !== undefined && (length < 1 || length > LONGEST_RUN)) {
    throw inputError(say.badLength({ length, most: LONGEST_RUN }));
  }
  const source = new Random(seed, STREAM.random, index);
  return caseOf(name, randomBits(source, length ?? 1 + source.below(256)));
}

function streams(name: string, seed: number, lengths: number[]): CaseGroup<StreamCase> {
  return {
    name,
    title: say.streams({ count: lengths.length, longest: Math.max(...lengths) }),
    count: lengths.length,
    at: (index) =>
      caseOf(
        `${name}-${index + 1}`,
        randomBits(new Random(seed, STREAM.long, lengths[index], index), lengths[index]),
      ),
  };
}

const afterReset = (seed: number, index: number): string =>
  randomBits(new Random(seed, STREAM.after, index), SETTLING);

/** Zeros go first: after them any 1 is surviving state, even in a design whose taps are wrong as well. */
function resets(seed: number, length: number): CaseGroup<StreamCase> {
  const stream = `1${randomBits(new Random(seed, STREAM.cut), length - 1)}`;
  return {
    name: 'resets',
    title: say.resets({ length }),
    count: 2 * length,
    at(index) {
      const cut = stream.slice(0, (index % length) + 1);
      return index < length
        ? caseOf(`reset-at-${cut.length}-zeros`, cut, '0'.repeat(SETTLING))
        : caseOf(`reset-at-${cut.length}`, cut, afterReset(seed, index));
    },
  };
}

/** Resets of one clock, and resets while the input is at 1. */
function otherResets(seed: number, count: number): CaseGroup<StreamCase> {
  return {
    name: 'other-resets',
    title: say.otherResets({ count }),
    count: 2 * count,
    at(index) {
      const reset = index < count ? 'short' : 'busy';
      const before = randomBits(new Random(seed, STREAM.other, index), SETTLING);
      const bits = index % 2 === 0 ? '0'.repeat(SETTLING) : afterReset(seed, index);
      return { name: `${reset}-reset-${(index % count) + 1}`, runs: [{ bits: before }, { bits, reset }] };
    },
  };
}

/**
 * The last 15 bits to enter the code's own register fix a[k] to a[k−4] and c[k−1] to c[k−10], one to one. So when a
 * maximal-length sequence of degree 16 enters it, those 15 flip-flops take every value, with either bit to follow.
 */
function everyTransition(): string {
  const { next, flush } = trellisOf(labCode);
  const MAXIMAL_TAPS = 0xb400;
  const bits = new Uint8Array(2 ** 16 + SETTLING);
  // It opens with zeros, as the sequence never has sixteen of them.
  for (let index = 1, state = 0, window = 1; index < bits.length; index++) {
    bits[index] = (window & 1) ^ flush[state];
    state = next[(state << 1) | bits[index]];
    window = ((window << 1) | parity(window & MAXIMAL_TAPS)) & 0xffff;
  }
  return writeBits(bits);
}

export function standard(seed: number): CaseGroup<StreamCase>[] {
  return [
    listGroup('vectors', say.vectors(), [
      caseOf('vector-ones', '1'.repeat(16)),
      caseOf('vector-alternating', '10'.repeat(8)),
      caseOf('vector-five', '10100000'),
    ]),
    listGroup('simple', say.simple(), [
      caseOf('all-zeros', '0'.repeat(300)),
      caseOf('impulse', '1'.padEnd(300, '0')),
      caseOf('all-ones', '1'.repeat(300)),
    ]),
    resets(seed, 48),
    otherResets(seed, 16),
    streams('stream', seed, new Array<number>(16).fill(1000)),
    {
      name: 'every-transition',
      title: say.everyTransition(),
      count: 1,
      at: () => caseOf('every-transition', everyTransition()),
    },
  ];
}

export function deep(seed: number): CaseGroup<StreamCase>[] {
  const [messageBits, stateBits, longest] = [20, 14, 2048];
  const stream = randomBits(new Random(seed, STREAM.cut, longest), longest);
  return [
    {
      // Every output is judged, so a message stands for all that it starts with.
      name: 'every-message',
      title: say.everyMessage({ length: messageBits }),
      count: 2 ** messageBits,
      at: (index) => caseOf(`message-${index}`, binary(index, messageBits)),
    },
    {
      name: 'every-length',
      title: say.everyLength({ length: longest }),
      count: longest,
      at: (index) =>
        caseOf(`length-${index + 1}`, randomBits(new Random(seed, STREAM.lengths, index), index + 1)),
    },
    {
      name: 'reset-every-state',
      title: say.resetEveryMessage({ length: stateBits }),
      count: 2 ** stateBits,
      at: (index) =>
        caseOf(`reset-after-message-${index}`, binary(index, stateBits), afterReset(seed, index)),
    },
    {
      name: 'reset-every-clock',
      title: say.resetEveryClock({ length: longest }),
      count: longest,
      at: (index) =>
        caseOf(`late-reset-at-${index + 1}`, stream.slice(0, index + 1), afterReset(seed, index)),
    },
    streams('long-stream', seed, new Array<number>(16).fill(140_000)),
  ];
}

/** The bits that bring the encoder back to state 0 after these, and a 0 to hold there. */
function tailAfter(bits: string): string {
  const { state } = encodeBits(labCode, parseBits(bits));
  const coded = encodeBits(labCode, [], { state, terminate: true }).bits;
  return `${coded.filter((_, index) => index % 2 === 0).join('')}0`;
}

export const chain = {
  /** A link is judged alone, from state 0. So where no reset brings that about, each ends with its tail. */
  link({ name, runs }: StreamCase, reset: boolean): StreamCase {
    const terminated = ({ bits }: StreamRun): StreamRun => ({ bits: bits + tailAfter(bits), noReset: true });
    return { name, runs: reset ? runs : runs.map(terminated), linked: true };
  },
  join: (links: StreamCase[]): StreamCase => ({
    name: links[links.length - 1].name,
    runs: links.flatMap(({ runs }) => runs),
  }),
};

export function describe({ runs }: StreamCase): Text {
  const [shownRuns, shownBits] = [3, 48];
  const parts = runs.slice(0, shownRuns).map(({ bits, noReset, reset }, index) => {
    const values = { count: bits.length, bits: bits.slice(0, shownBits) };
    const run = bits.length > shownBits ? say.longRun(values) : say.run(values);
    if (index === 0) return say.firstRun({ run });
    return noReset
      ? run
      : { usual: say.laterRun, short: say.afterShortReset, busy: say.afterBusyReset }[reset ?? 'usual']({
          run,
        });
  });
  if (runs.length > shownRuns) parts.push(say.moreRuns({ count: runs.length - shownRuns }));
  return joinTexts(parts, '; ');
}
