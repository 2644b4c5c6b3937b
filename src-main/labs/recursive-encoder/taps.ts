// Solves for the taps that a design really has. A polynomial in the delay D is a bigint, with bit i for D^i.
import { delaysOf } from '@shared/coding/generators';
import { labCode } from '@shared/labs/recursive-encoder';
import { streamSays } from '@shared/messages/recursive-encoder';
import type { Text } from '@shared/messages/text';

/** c[k] is the XOR of a[k−i] for each i of `input`, and of c[k−j] for each j of `feedback`. */
export interface Taps {
  input: number[];
  feedback: number[];
}

/** No student's register is longer, so a longer answer is only a way of writing down noise. */
const MOST_STAGES = 30;
const MOST_CANCELLED = 12;

const [{ stages, generators, feedback: loop = 0 }] = labCode.registers;
export const labTaps: Taps = {
  input: delaysOf(generators[1], stages),
  feedback: delaysOf(loop, stages).slice(1),
};

const polynomialOf = (delays: number[]): bigint =>
  delays.reduce((sum, delay) => sum | (1n << BigInt(delay)), 0n);
const delaysIn = (polynomial: bigint): number[] =>
  [...polynomial.toString(2)].reverse().flatMap((digit, delay) => (digit === '1' ? [delay] : []));
const times = (a: bigint, b: bigint): bigint =>
  delaysIn(b).reduce((sum, delay) => sum ^ (a << BigInt(delay)), 0n);

/** Berlekamp and Massey's algorithm: the feedback of the shortest register that gives these bits, and its length. */
function shortestRegister(bits: number[]): { connection: bigint; length: number } {
  let [connection, previous, length, gap] = [1n, 1n, 0, 1n];
  for (const index of bits.keys()) {
    const miss = delaysIn(connection).reduce((sum, delay) => sum ^ bits[index - delay], 0);
    const before = connection;
    if (miss) connection ^= previous << gap;
    if (miss && 2 * length <= index) [previous, length, gap] = [before, index + 1 - length, 0n];
    gap++;
  }
  return { connection, length };
}

/** The taps to add or remove, and the stages to add, to turn one register into another. */
function edits(actual: bigint, wanted: bigint): number {
  return (
    delaysIn(actual ^ wanted).length + Math.max(0, actual.toString(2).length - wanted.toString(2).length)
  );
}

/**
 * The taps that give this impulse response. Pins cannot tell apart taps that differ by a common factor, and the lab's
 * feedback has several: taps at 4 and 5 cancel half of it. So of all the forms, this is the closest to the lab's.
 */
export function solveTaps(response: number[]): Taps | undefined {
  const { connection, length } = shortestRegister(response);
  if (length > MOST_STAGES) return undefined;
  const series = polynomialOf(response.flatMap((bit, delay) => (bit ? [delay] : [])));
  const numerator = BigInt.asUintN(length, times(series, connection));
  const [wantedInput, wantedLoop] = [polynomialOf(labTaps.input), polynomialOf([0, ...labTaps.feedback])];
  let best = { distance: Infinity, input: numerator, loop: connection };
  for (let factor = 1n; factor < 2 << MOST_CANCELLED; factor += 2n) {
    const [input, loop] = [times(numerator, factor), times(connection, factor)];
    const distance = edits(input, wantedInput) + edits(loop, wantedLoop);
    if (distance < best.distance) best = { distance, input, loop };
  }
  return { input: delaysIn(best.input), feedback: delaysIn(best.loop).slice(1) };
}

/** Whether these taps give every one of these output bits. */
export function tapsExplain({ input, feedback }: Taps, a: ArrayLike<number>, c: number[]): boolean {
  const sum = (delays: number[], bits: ArrayLike<number>, k: number): number =>
    delays.reduce((total, delay) => total ^ (bits[k - delay] ?? 0), 0);
  return c.every((bit, k) => bit === (sum(input, a, k) ^ sum(feedback, c, k)));
}

const termsOf = (name: string, delays: number[]): string[] =>
  delays.map((delay) => `${name}[k${delay === 0 ? '' : `−${delay}`}]`);

const equationOf = ({ input, feedback }: Taps): string =>
  `c[k] = ${[...termsOf('a', input), ...termsOf('c', feedback)].join(' ⊕ ') || '0'}`;

const same = (a: number[], b: number[]): boolean => polynomialOf(a) === polynomialOf(b);

/** How one register's taps differ. `first` is the delay of its first stage. */
function differences(name: string, actual: number[], wanted: number[], first: number): Text[] {
  const onlyIn = (a: number[], b: number[]): string =>
    termsOf(
      name,
      a.filter((delay) => !b.includes(delay)),
    ).join(', ');
  const [extra, missing] = [onlyIn(actual, wanted), onlyIn(wanted, actual)];
  if (!extra) return missing ? [streamSays.missingTap({ missing })] : [];
  if (!missing) return [streamSays.extraTap({ extra })];
  const moved = (move: (delay: number) => number): boolean => same(actual, wanted.map(move));
  const notes = [streamSays.movedTap({ extra, missing })];
  if (moved((delay) => first + Math.max(...wanted) - delay)) notes.push(streamSays.reversedTaps());
  else if ([1, -1].some((by) => moved((delay) => delay && delay + by))) notes.push(streamSays.offByOne());
  return notes;
}

/** The design's equation beside the lab's, and what differs. Empty when nothing does. */
export function describeTaps(taps: Taps): Text[] {
  const notes = [
    ...differences('a', taps.input, labTaps.input, 0),
    ...differences('c', taps.feedback, labTaps.feedback, 1),
  ];
  if (notes.length === 0) return [];
  return [streamSays.computes({ actual: equationOf(taps), expected: equationOf(labTaps) }), ...notes];
}
