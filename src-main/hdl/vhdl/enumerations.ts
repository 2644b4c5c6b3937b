import { follows, listAt, type Token } from './tokens';

/** The literals of each enumeration type, as the source spells them, by the type's name. */
export type Enumerations = Map<string, string[]>;

export function enumerationsIn(source: string, tokens: Token[]): Enumerations {
  const found: Enumerations = new Map();
  tokens.forEach((_, index) => {
    if (!follows(tokens, index, 'type', '*', 'is', '(')) return;
    const literals = listAt(tokens, index + 3, ',').flat();
    found.set(
      tokens[index + 1].text,
      literals.map(({ start, end }) => source.slice(start, end)),
    );
  });
  return found;
}
