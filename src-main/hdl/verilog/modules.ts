import type { Port } from '@shared/simulation';
import { follows, seek, type Token } from '../vhdl/tokens';
import { numberOf } from './tokens';

/** A module or package, read just far enough to know its ports and what it needs. */
export interface Module {
  kind: 'module' | 'package';
  name: string;
  line: number;
  tokens: Token[];
  ports: Port[];
}

const directions = new Map<string, Port['direction']>([
  ['input', 'in'],
  ['output', 'out'],
  ['inout', 'inout'],
]);
const oneBitTypes = ['wire', 'reg', 'logic', 'bit', 'tri', 'var', 'signed', 'unsigned'];

/** `[7:0]` has a plain width, and so has a port with no range at all. */
function widthOf(type: Token[]): number | undefined {
  const range = type.filter(({ text }) => !oneBitTypes.includes(text));
  if (range.length === 0) return 1;
  const plain = range.length === 5 && range[0].text === '[' && range[2].text === ':';
  return (plain && Math.abs(numberOf(range[1]) - numberOf(range[3])) + 1) || undefined;
}

/** The ports of the declaration whose direction is at `index`. It ends at the next direction, or with its list. */
function portsAt(tokens: Token[], index: number, direction: Port['direction']): Port[] {
  const declaration = tokens.slice(index + 1, seek(tokens, index + 1, ';', ...directions.keys()));
  const ports: Port[] = [];
  let type: Token[] | undefined;
  for (let from = 0; from < declaration.length; from = seek(declaration, from, ',') + 1) {
    const item = declaration.slice(from, seek(declaration, from, ',', '=')).filter(({ text }, at, all) => {
      const directive = (word = ''): boolean => /^`(?:ifn?def|elsif)$/.test(word);
      return !/^`(?:else|endif)$/.test(text) && !directive(text) && !directive(all[at - 1]?.text);
    });
    const name = item.at(-1);
    type ??= item.slice(0, -1);
    if (name?.kind !== 'word') continue;
    ports.push({ name: name.text, direction, width: widthOf(type), type: 'wire', line: name.line });
  }
  return ports;
}

function portsOf(tokens: Token[]): Port[] {
  const ports: Port[] = [];
  let inRoutine = false;
  for (const [index, { text }] of tokens.entries()) {
    if (/^(?:end)?(?:function|task)$/.test(text)) inRoutine = !text.startsWith('end');
    const direction = directions.get(text);
    if (direction && !inRoutine) ports.push(...portsAt(tokens, index, direction));
  }
  return ports;
}

/** A module that is never closed runs up to the next one. */
export function readModules(tokens: Token[]): Module[] {
  const starts = tokens.flatMap(({ text }, index) =>
    (text === 'module' || text === 'package') && follows(tokens, index + 1, '*') ? [index] : [],
  );
  return starts.map((start, order) => {
    const kind = tokens[start].text as Module['kind'];
    const rest = tokens.slice(start, starts[order + 1]);
    const end = rest.findIndex(({ text }) => text === `end${kind}`);
    const own = end < 0 ? rest : rest.slice(0, end + (follows(rest, end + 1, ':', '*') ? 3 : 1));
    return { kind, name: own[1].text, line: own[1].line, tokens: own, ports: portsOf(own) };
  });
}

/** The names that may be those of modules that it instantiates, or of packages that it uses. */
export function referencesOf({ tokens }: Module): Set<string> {
  const shapes = [['#'], ['*', '('], ['*', '['], [':', ':']];
  const refers = (index: number): boolean =>
    index > 1 && shapes.some((shape) => follows(tokens, index, '*', ...shape));
  return new Set(tokens.flatMap(({ text }, index) => (refers(index) ? [text] : [])));
}

/** For each register that a `case` compares with named constants, their names by value. */
export function stateNamesOf({ tokens }: Module): Map<string, Record<number, string>> {
  const constants = new Map<string, number>();
  const registers = new Map<string, Record<number, string>>();
  const open: (Record<number, string> | undefined)[] = [];
  let declaring = false;
  for (const [index, { text }] of tokens.entries()) {
    if (['parameter', 'localparam', ';'].includes(text)) declaring = text !== ';';
    const value = numberOf(tokens[index + 2]);
    const isPlain =
      follows(tokens, index, '*', '=') && value >= 0 && /^[,;)]$/.test(tokens[index + 3]?.text ?? '');
    if (declaring && isPlain) constants.set(text, value);
    if (text === 'endcase') open.pop();
    if (/^case[xz]?$/.test(text)) {
      const subject = follows(tokens, index + 1, '(', '*', ')') ? tokens[index + 2].text : undefined;
      if (subject && !registers.has(subject)) registers.set(subject, {});
      open.push(subject ? registers.get(subject) : undefined);
    }
    const [names, code] = [open.at(-1), constants.get(text)];
    const isLabel =
      /^[:,]$/.test(tokens[index + 1]?.text ?? '') &&
      /^(?:[;,)]|end\w*)$/.test(tokens[index - 1]?.text ?? '');
    if (names && code !== undefined && isLabel) names[code] ??= text;
  }
  return new Map([...registers].filter(([, names]) => Object.keys(names).length > 1));
}
