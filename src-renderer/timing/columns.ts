import { hasBits } from '@shared/waves/signal';
import type { Box } from './decoded';
import type { Decoding, Row } from './rows';

const CHARACTER_WIDTH = 7.2;
const BITS_A_CHARACTER = { hex: 4, unsigned: 3, signed: 2.5, binary: 1, ascii: 8 };
/** For text whose length is not known ahead. */
const USUAL_LENGTH = 12;

function valueLength(row: Row, boxes: Record<Decoding, Box[]>): number {
  if ('decoded' in row)
    return boxes[row.decoded].reduce((most, { label }) => Math.max(most, label.length), 0);
  const { signal, request } = row;
  if (hasBits(signal)) return Math.ceil(signal.width / BITS_A_CHARACTER[request.radix]);
  return signal.states?.reduce((most, { length }) => Math.max(most, length), 0) ?? USUAL_LENGTH;
}

export const charactersIn = (width: number): number => Math.floor((width - 6) / CHARACTER_WIDTH);

/** Widths that suit the longest name and value, within a share of the whole, and that do not change with the cursor. */
export function columnWidths(
  rows: readonly Row[],
  boxes: Record<Decoding, Box[]>,
  whole: number,
): { names: number; values: number } {
  const fit = (length: (row: Row) => number, padding: number, least: number, share: number): number => {
    const longest = rows.reduce((most, row) => Math.max(most, length(row)), 0);
    return Math.round(Math.max(Math.min(longest * CHARACTER_WIDTH + padding, whole * share), least));
  };
  return {
    names: fit(
      (row) => ('signal' in row ? row.title.length + 0.9 * (row.scope?.length ?? 0) : USUAL_LENGTH),
      40,
      130,
      0.2,
    ),
    values: fit((row) => valueLength(row, boxes), 10, 64, 0.115),
  };
}
