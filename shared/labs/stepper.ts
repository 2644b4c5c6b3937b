// The stepper's table: what the two shift registers and the two outputs hold after each bit.
import { binary, parseBits, writeBits } from '../coding/bits';
import { recursiveSays } from '../messages/recursive-encoder';
import { inputError } from '../problem';
import { codeOfTaps, parityOf, type TapVectors } from './recursive-encoder';

export const INTEGER_WIDTHS = [8, 16, 32] as const;
export const STEPPER_COLUMNS = ['#', 'Input', 'ShiftRegA', 'ShiftRegC', 'Ak', 'Ck'] as const;

export interface StepperRow {
  /** From 1 after each reset. */
  number: number;
  input: string;
  /** Newest stage first. */
  registerA: string;
  registerC: string;
  systematic: string;
  parity: string;
}

/** The stages of a register that has just taken `history[newest]`. */
function stagesOf(history: string, newest: number, length: number): string {
  let stages = '';
  for (let age = 0; age < length; age++) stages += history[newest - age] ?? '0';
  return stages;
}

/** The rows of one run from a reset, made on demand. Index -1 is the state before any bit. */
export function stepperRows(bits: string, taps: TapVectors): (index: number) => StepperRow {
  const parity = writeBits(parityOf(parseBits(bits), codeOfTaps(taps)));
  return (index) => ({
    number: index + 1,
    input: bits[index] ?? '0',
    registerA: stagesOf(bits, index, taps.a.length),
    registerC: stagesOf(parity, index - 1, taps.c.length),
    systematic: bits[index] ?? '0',
    parity: parity[index] ?? '0',
  });
}

export function cellsOf(row: StepperRow): string[] {
  return [String(row.number), row.input, row.registerA, row.registerC, row.systematic, row.parity];
}

/** A reset comes before each run, and shows as the numbers starting again. */
export function stepperCsv(runs: readonly string[], taps: TapVectors): string {
  const rows = runs.flatMap((bits) => {
    const rowAt = stepperRows(bits, taps);
    return Array.from(bits, (_, index) => cellsOf(rowAt(index)));
  });
  return [STEPPER_COLUMNS, ...rows].map((cells) => `${cells.join()}\n`).join('');
}

/** An integer, least significant bit first. A negative one is in two's complement; `0x` and `0b` name a radix. */
export function integerBits(text: string, width: number): string {
  const word = text.trim();
  const [least, most] = [-(2 ** (width - 1)), 2 ** width - 1];
  const value = /^([+-]?\d+|0x[\da-f]+|0b[01]+)$/i.test(word) ? Number(word) : NaN;
  if (!(value >= least && value <= most)) throw inputError(recursiveSays.badInteger({ width, least, most }));
  return [...binary(value < 0 ? value + 2 ** width : value, width)].reverse().join('');
}
