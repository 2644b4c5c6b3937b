// What a search keeps of each design unit. Tokens take many times their text's size, so they are let go.
import { createHash } from 'node:crypto';
import { designSays } from '@shared/messages/designs';
import { inputError } from '@shared/problem';
import { limits } from '../../formats/limits';
import type { FoundFile } from '../search';
import { follows, scan, type Token } from './tokens';
import { readUnits, type Unit } from './units';

export interface PlacedUnit extends Omit<Unit, 'tokens' | 'opening'> {
  file: FoundFile;
  /** Where it lies in the file's text. */
  start: number;
  end: number;
  digest: string;
  /** An architecture's own name: `rtl` in `architecture rtl of adder is`. */
  label?: string;
  /** Those that it asks for by name, as in `entity work.adder(rtl)`. */
  architectures: [entity: string, label: string][];
}

const digestOf = (parts: string[]): string => createHash('sha256').update(parts.join(' ')).digest('base64');

function architecturesNamedIn(tokens: Token[]): PlacedUnit['architectures'] {
  const named: PlacedUnit['architectures'] = [];
  tokens.forEach(({ text }, index) => {
    if (text === 'entity' && follows(tokens, index + 1, '*', '.', '*', '(', '*', ')'))
      named.push([tokens[index + 3].text, tokens[index + 5].text]);
  });
  return named;
}

/** Ordinary VHDL has fewer within the limit on its size. Denser text would take gigabytes. */
function checkTokenCount({ path, text }: FoundFile): void {
  const limit = limits.source.tokens;
  if (text.length <= limit) return;
  let count = 0;
  for (const { line } of scan(text))
    if (++count > limit) throw inputError(designSays.tooManyTokens({ limit }), { file: path, line });
}

export function unitsOf(file: FoundFile): PlacedUnit[] {
  checkTokenCount(file);
  return readUnits(file.text).map(({ tokens, opening, ...unit }) => ({
    ...unit,
    file,
    start: tokens[0].start,
    end: tokens[tokens.length - 1].end,
    digest: digestOf(tokens.map(({ text }) => text)),
    label: unit.kind === 'architecture' ? tokens[opening - 4].text : undefined,
    architectures: architecturesNamedIn(tokens),
  }));
}

/** Equal for copies that differ only in comments, layout and letter case. */
export const fingerprint = (units: PlacedUnit[]): string => digestOf(units.map(({ digest }) => digest));
