import { parseBits } from '@shared/coding/bits';
import { pathOf, trellisOf } from '@shared/coding/convolutional';
import { labCode, LONGEST_RUN, type StreamCase, type StreamRun } from '@shared/labs/recursive-encoder';

/** Single bits are cleared only in a run this short, to keep a round of trials small. */
const SHORT_RUN = 40;

/** Half of `length`, then a quarter, and so on down to 1. */
function* halvings(length: number): Iterable<number> {
  for (let size = length >> 1; size > 0; size >>= 1) yield size;
}

function* simplerBits(bits: string): Iterable<string> {
  if (bits.includes('1')) yield '0'.repeat(bits.length);
  for (let length = 1; length < bits.length / 2; length *= 4) yield bits.slice(0, length);
  if (bits.indexOf('1') < bits.lastIndexOf('1')) yield '1'.padEnd(bits.length, '0');
  for (const size of halvings(bits.length)) yield* [bits.slice(0, -size), bits.slice(size)];
  if (bits.length > SHORT_RUN) return;
  for (let index = bits.indexOf('1'); index >= 0; index = bits.indexOf('1', index + 1)) {
    yield `${bits.slice(0, index)}0${bits.slice(index + 1)}`;
  }
}

function* simplerRuns(runs: StreamRun[]): Iterable<StreamRun[]> {
  const bits = runs.map((run) => run.bits).join('');
  if (runs.length > 1 && runs.slice(1).every(({ noReset }) => noReset) && bits.length <= LONGEST_RUN) {
    yield [{ bits }];
  }
  if (runs.length > 2) yield runs.slice(-2);
  for (const size of halvings(runs.length)) yield* [runs.slice(size), runs.slice(0, -size)];
  // From the last run, which is where the fault shows.
  for (let index = runs.length - 1; index >= Math.max(0, runs.length - 3); index--) {
    for (const simpler of simplerBits(runs[index].bits)) {
      yield runs.map((run, at) => (at === index ? { ...run, bits: simpler } : run));
    }
  }
}

/**
 * At most `length` bits that end as these do, and with the encoder in the same state. Feedback remembers for ever, so
 * the ending itself would not do: it is the bits entering the code's own register that must be kept.
 */
export function sameEnding(bits: string, length: number): string {
  const { next, flush } = trellisOf(labCode);
  let state = 0;
  const inputs = pathOf(labCode, parseBits(bits))
    .slice(-length)
    .map(({ from, input }) => {
      const bit = input ^ flush[from] ^ flush[state];
      state = next[(state << 1) | bit];
      return bit;
    });
  return inputs.join('');
}

/** Each has fewer runs, or else fewer bits, or else fewer ones. */
export function* smaller({ name, runs }: StreamCase): Iterable<StreamCase> {
  for (const simpler of simplerRuns(runs)) yield { name, runs: simpler };
}
