// Finds the usual reason why a source and its netlist differ. It reads tokens only, so it serves as a hint, not a rule.
import type { HdlDesign } from '../design';
import { follows, seek, type Token } from './tokens';
import { readUnits } from './units';

/** A process without a clock that reads signals which do not wake it. */
export interface Omission {
  file: string;
  line: number;
  names: string[];
}

const edges = ['rising_edge', 'falling_edge', 'event', 'stable'];
const statementOpeners = [';', 'begin', 'then', 'else', '=>', 'loop'];

const wordsIn = (tokens: Token[]): string[] =>
  tokens.flatMap(({ kind, text }) => (kind === 'word' ? [text] : []));

function declaredSignals(tokens: Token[]): string[] {
  return tokens.flatMap(({ text }, index) =>
    text === 'signal' ? wordsIn(tokens.slice(index + 1, seek(tokens, index, ':'))) : [],
  );
}

/** Whether the value of the name at `index` is used, rather than assigned or asked for an attribute. */
function isRead(body: Token[], index: number): boolean {
  let next = index + 1;
  while (follows(body, next, '(')) next = seek(body, next + 1) + 1;
  if (follows(body, next, "'")) return false;
  return !(statementOpeners.includes(body[index - 1]?.text) && follows(body, next, '<='));
}

function omittedAt(tokens: Token[], process: number, signals: Set<string>): string[] {
  const close = seek(tokens, process + 2);
  const end = tokens.findIndex((_, index) => index > close && follows(tokens, index, 'end', 'process'));
  const [listed, body] = [wordsIn(tokens.slice(process + 2, close)), tokens.slice(close, end)];
  if (listed.includes('all') || body.some(({ text }) => edges.includes(text))) return [];
  const read = body.filter(({ text }, index) => signals.has(text) && isRead(body, index));
  return [...new Set(wordsIn(read))].filter((name) => !listed.includes(name));
}

export function sensitivityOmissions({ files }: HdlDesign): Omission[] {
  const units = files.flatMap(({ path, text }) => readUnits(text).map((unit) => ({ ...unit, file: path })));
  return units.flatMap(({ kind, name: entity, tokens, file }) => {
    if (kind !== 'architecture') return [];
    const ports = units.flatMap(({ name, ports: own }) => (name === entity ? own : []));
    const signals = new Set([...ports.map(({ name }) => name.toLowerCase()), ...declaredSignals(tokens)]);
    return tokens.flatMap(({ line }, index) => {
      const names = follows(tokens, index, 'process', '(') ? omittedAt(tokens, index, signals) : [];
      return names.length > 0 ? [{ file, line, names }] : [];
    });
  });
}
