// Values as VHDL-93 text. A simulator reads Latin-1 at best, so a bench is plain ASCII.
import { hex } from '@shared/coding/hex';

/** Accents fall away, and a line break cannot end the comment or string that the words are in. */
export function ascii(words: string): string {
  return words
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[‥…]/g, '..')
    .replace(/[−–]/g, '-')
    .replace(/[^ -~]/gu, '?');
}

export const stringLiteral = (words: string): string => `"${ascii(words).replaceAll('"', '""')}"`;

export const hexLiteral = (value: number, digits: number): string => `x"${hex(value, digits).toUpperCase()}"`;

/** In nanoseconds where it can be: ModelSim refuses a unit below its resolution, which is 1 ns by default. */
export const timeLiteral = (ps: number): string => (ps % 1000 === 0 ? `${ps / 1000} ns` : `${ps} ps`);

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, row) =>
    items.slice(row * size, (row + 1) * size),
  );
}

/** An aggregate of integers. One of a single element must be named, and one of none is a constant. */
export function byteList(bytes: readonly number[]): string {
  if (bytes.length === 0) return 'NO_BYTES';
  if (bytes.length === 1) return `(0 => ${bytes[0]})`;
  const rows = chunks(bytes, 20).map((row) => row.join(', '));
  return rows.length === 1 ? `(${rows[0]})` : `(\n  ${rows.join(',\n  ')})`;
}

export const indent = (lines: string, spaces: number): string =>
  lines.replace(/^(?=.)/gm, ' '.repeat(spaces));

export function bitList(bits: string): string {
  return chunks([...bits], 100)
    .map((row) => `"${row.join('')}"`)
    .join(' &\n     ');
}
