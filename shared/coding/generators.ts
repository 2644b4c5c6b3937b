// Generators as people write them: octal, in the convention of MATLAB's poly2trellis.
import { codingSays } from '../messages/coding';
import { inputError } from '../problem';

export const MOST_MEMORY = 14;
const MOST_OUTPUTS = 8;

/** The shift register of one input. Taps have `stages + 1` bits, and the highest taps the bit being shifted in. */
export interface Register {
  stages: number;
  /** One for each output. */
  generators: number[];
  feedback?: number;
}

/** A convolutional code that turns k bits into n. Plain data. */
export interface Code {
  n: number;
  k: number;
  /** All the stages together: there are 2^memory states. */
  memory: number;
  /** The stages of the longest register, which is how many symbols it takes to return to state 0. */
  tail: number;
  registers: Register[];
}

/** A code as it is typed. `feedback` is empty for a feed-forward one. */
export interface CodeText {
  generators: string;
  feedback: string;
}

/** Kept as binary digits until the length is known to be within the limit. */
function readOctals(list: string): string[] {
  return list
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((word) => {
      if (word === '') throw inputError(codingSays.noGenerator());
      if (!/^[0-7]+$/.test(word)) throw inputError(codingSays.notOctal({ word }));
      return word.replace(/./g, (digit) => Number(digit).toString(2).padStart(3, '0')).replace(/^0+/, '');
    });
}

const unwrapped = (text: string): string => text.trim().replace(/^\((.*)\)$|^\[(.*)\]$/s, '$1$2');
const valueOf = (digits: string): number => parseInt(`0${digits}`, 2);

function checkShape(rows: string[][]): void {
  const outputs = rows[0].length;
  rows.forEach(({ length: count }, row) => {
    if (count !== outputs) throw inputError(codingSays.unevenRows({ row: row + 1, count, first: outputs }));
  });
  if (outputs > MOST_OUTPUTS) {
    throw inputError(codingSays.tooManyOutputs({ count: outputs, limit: MOST_OUTPUTS }));
  }
  if (rows.length > outputs) {
    throw inputError(codingSays.moreInputsThanOutputs({ inputs: rows.length, outputs }));
  }
  const silent = rows[0].findIndex((_, output) => rows.every((row) => row[output] === ''));
  if (silent >= 0) throw inputError(codingSays.silentOutput({ output: silent + 1 }));
  const ignored = rows.findIndex((row) => row.every((taps) => taps === ''));
  if (ignored >= 0) throw inputError(codingSays.ignoredInput({ input: ignored + 1 }));
}

function readFeedback(digits: string, length: number): number {
  if (digits === '') throw inputError(codingSays.zeroFeedback());
  if (digits.length === length) return valueOf(digits);
  const [word, padded] = [digits, digits.padEnd(length, '0')].map((taps) => valueOf(taps).toString(8));
  throw inputError(codingSays.shortFeedback({ word, length, padded }));
}

/** Reads `7,5`, or `23,35,0;0,5,13` with a row for each input. `feedback` has one generator for each input. */
export function parseCode(generators: string, feedback = ''): Code {
  const rows = unwrapped(generators).split(';').map(readOctals);
  checkShape(rows);
  const loops = feedback.trim() === '' ? undefined : unwrapped(feedback).split(';').flatMap(readOctals);
  if (loops && loops.length !== rows.length) {
    throw inputError(codingSays.feedbackCount({ inputs: rows.length, count: loops.length }));
  }

  const stages = rows.map(
    (row, input) => Math.max(...[...row, loops?.[input] ?? ''].map((t) => t.length)) - 1,
  );
  const memory = stages.reduce((sum, count) => sum + count);
  if (memory > MOST_MEMORY) {
    throw inputError(codingSays.tooManyStates({ memory, limit: 2 ** MOST_MEMORY, most: MOST_MEMORY }));
  }
  const registers = rows.map((row, input) => ({
    stages: stages[input],
    generators: row.map(valueOf),
    feedback: loops && readFeedback(loops[input], stages[input] + 1),
  }));
  return { n: rows[0].length, k: rows.length, memory, tail: Math.max(...stages), registers };
}

/** How many clocks old each tapped bit is, newest first. */
export function delaysOf(taps: number, stages: number): number[] {
  return Array.from({ length: stages + 1 }, (_, delay) => delay).filter(
    (delay) => (taps >> (stages - delay)) & 1,
  );
}

export const superscript = (power: number): string =>
  String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);

/** One generator in the three ways that books and tools write it. */
export function notationsOf(taps: number, stages: number): Record<'octal' | 'binary' | 'polynomial', string> {
  const terms = delaysOf(taps, stages).map((delay) => ['1', 'D'][delay] ?? `D${superscript(delay)}`);
  return {
    octal: taps.toString(8),
    binary: taps.toString(2).padStart(stages + 1, '0'),
    polynomial: terms.join(' + ') || '0',
  };
}

export function writeCode({ registers }: Code): CodeText {
  return {
    generators: registers
      .map(({ generators }) => generators.map((taps) => taps.toString(8)).join())
      .join(';'),
    feedback: registers.flatMap(({ feedback }) => feedback?.toString(8) ?? []).join(),
  };
}
