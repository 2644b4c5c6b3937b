import type { Port } from '@shared/simulation';
import { readPorts } from './ports';
import { follows, seek, tokenize, type Token } from './tokens';

/** A design unit, read just far enough to know what it declares and what it needs. */
export interface Unit {
  kind: 'entity' | 'architecture' | 'package' | 'body' | 'configuration';
  /** In lower case. An architecture goes by its entity's name, and a body by its package's. */
  name: string;
  spelling: string;
  line: number;
  /** From its first `library` or `use` to its last semicolon. */
  tokens: Token[];
  /** The index of the token after its `is`. */
  opening: number;
  ports: Port[];
  /** An entity that plainly has no ports. */
  bench: boolean;
  /** Units named through a library, which must be analysed first. */
  uses: string[];
  /** Components instantiated, which are bound later. */
  components: string[];
}

const headers = [
  { kind: 'entity', shape: ['entity', '*', 'is'], name: 1 },
  { kind: 'architecture', shape: ['architecture', '*', 'of', '*', 'is'], name: 3 },
  { kind: 'body', shape: ['package', 'body', '*', 'is'], name: 2 },
  { kind: 'package', shape: ['package', '*', 'is'], name: 1 },
  { kind: 'configuration', shape: ['configuration', '*', 'of', '*', 'is'], name: 1 },
] as const;

export const standardLibraries = ['ieee', 'std'];

/** Every library named in the file, other than the standard ones. */
export function ownLibraries(tokens: Token[]): Set<string> {
  const libraries = new Set(['work']);
  let inClause = false;
  for (const { kind, text } of tokens) {
    if (text === 'library' || text === ';') inClause = text === 'library';
    else if (inClause && kind === 'word' && !standardLibraries.includes(text)) libraries.add(text);
  }
  return libraries;
}

function referencesIn(tokens: Token[], libraries: Set<string>): Pick<Unit, 'uses' | 'components'> {
  const uses = new Set<string>();
  const components = new Set<string>();
  tokens.forEach(({ text }, index) => {
    if (libraries.has(text) && follows(tokens, index + 1, '.', '*')) uses.add(tokens[index + 2].text);
    const before = tokens[index - 1]?.text;
    const mapped = follows(tokens, index + 1, 'port', 'map') || follows(tokens, index + 1, 'generic', 'map');
    if (mapped && (before === ':' || before === 'component')) components.add(text);
    if (before === 'entity' && tokens[index - 2]?.text === ':' && !libraries.has(text)) uses.add(text);
  });
  return { uses: [...uses], components: [...components] };
}

/** A unit's context clause is whatever stands between the semicolon after the last `end` and its header. */
function startOf(tokens: Token[], header: number, previous: number): number {
  for (let index = header - 1; index > previous; index--) {
    if (tokens[index].text === 'end') return Math.min(seek(tokens, index, ';') + 1, header);
  }
  return header;
}

export function readUnits(source: string): Unit[] {
  const all = tokenize(source);
  const libraries = ownLibraries(all);
  const found = all.flatMap((token, index) => {
    const header = headers.find(({ shape }) => shape[0] === token.text && follows(all, index, ...shape));
    return header ? [{ header, index }] : [];
  });
  const starts = found.map(({ index }, order) =>
    order === 0 ? 0 : startOf(all, index, found[order - 1].index),
  );
  return found.map(({ header: { kind, shape, name }, index }, order) => {
    const tokens = all.slice(starts[order], starts[order + 1]);
    const opening = index - starts[order] + shape.length;
    const { text, start, end, line } = all[index + name];
    const afterGenerics = follows(tokens, opening, 'generic') ? seek(tokens, opening, ';') + 1 : opening;
    return {
      kind,
      name: text,
      spelling: source.slice(start, end),
      line,
      tokens,
      opening,
      ports: kind === 'entity' ? readPorts(source, tokens, opening) : [],
      bench: kind === 'entity' && follows(tokens, afterGenerics, 'end'),
      ...referencesIn(tokens, libraries),
    };
  });
}
