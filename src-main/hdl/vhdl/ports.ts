import type { Port } from '@shared/simulation';
import { follows, listAt, seek, type Token } from './tokens';

const modes = new Map<string, Port['direction']>([
  ['in', 'in'],
  ['out', 'out'],
  ['buffer', 'out'],
  ['inout', 'inout'],
]);
const scalars = ['std_logic', 'std_ulogic', 'bit'];

/** The value of a sum of whole numbers and generics, such as `N - 1`; NaN for anything harder. */
function sumOf(tokens: Token[], generics: Map<string, number>): number {
  let sum = tokens.length % 2 === 1 ? 0 : NaN;
  for (let index = 0; index < tokens.length; index += 2) {
    const sign =
      index === 0 || tokens[index - 1].text === '+' ? 1 : tokens[index - 1].text === '-' ? -1 : NaN;
    sum += sign * (generics.get(tokens[index].text) ?? Number(tokens[index].text));
  }
  return sum;
}

function sizeOf(subtype: Token[], generics: Map<string, number>): Pick<Port, 'width' | 'range'> {
  if (scalars.includes(subtype[0].text)) return { width: 1 };
  if (!follows(subtype, 1, '(')) return {};
  const middle = seek(subtype, 2, 'downto', 'to');
  const [left, right] = [subtype.slice(2, middle), subtype.slice(middle + 1, -1)].map((sum) =>
    sumOf(sum, generics),
  );
  const width = Math.abs(left - right) + 1;
  return width ? { width, range: [left, right] } : {};
}

interface Declaration {
  names: Token[];
  direction: Port['direction'];
  subtype: Token[];
  value: Token[];
}

function declarationsAt(tokens: Token[], open: number): Declaration[] {
  return listAt(tokens, open, ';').flatMap((item) => {
    const colon = seek(item, 0, ':');
    const assign = seek(item, colon, ':=');
    const direction = modes.get(item[colon + 1]?.text);
    let subtype = item.slice(colon + (direction ? 2 : 1), assign);
    while (follows(subtype, 1, '.')) subtype = subtype.slice(2);
    const names = item.slice(0, colon).filter(({ kind, text }) => kind === 'word' && text !== 'signal');
    return subtype.length > 0
      ? [{ names, direction: direction ?? 'in', subtype, value: item.slice(assign + 1) }]
      : [];
  });
}

/** The ports of the entity whose header starts at `from`, just after its `is`. */
export function readPorts(source: string, tokens: Token[], from: number): Port[] {
  const generics = new Map<string, number>();
  if (follows(tokens, from, 'generic', '(')) {
    for (const { names, value } of declarationsAt(tokens, from + 1)) {
      for (const name of names) generics.set(name.text, sumOf(value, generics));
    }
    from = seek(tokens, from, ';') + 1;
  }
  if (!follows(tokens, from, 'port', '(')) return [];
  return declarationsAt(tokens, from + 1).flatMap(({ names, direction, subtype, value }) =>
    names.map(({ start, end, line }) => ({
      name: source.slice(start, end),
      direction,
      ...sizeOf(subtype, generics),
      type: subtype[0].text,
      hasDefault: value.length > 0,
      line,
    })),
  );
}
