import { visit } from 'jsonc-parser';
import { projectFileSays } from '@shared/messages/project-file';
import type { Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';

export type JsonPath = readonly PropertyKey[];

const DEEPEST = 64;
const NUMBERS_A_LINE = 16;

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Unlike `JSON.parse`, this tells the line of a fault, and does not let a repeated key hide the first. */
export function parseJson(text: string, file: string): unknown {
  const refuse = (words: Text, offset: number): never => {
    throw inputError(words, { file, line: lineAt(text, offset) });
  };
  if (text.trim() === '') throw inputError(projectFileSays.empty(), { file });

  const open: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Set()) > DEEPEST) refuse(projectFileSays.tooDeep({ levels: DEEPEST }), offset);
  };
  // The parser also ends whatever is open when the text does.
  const closes = (offset: number): boolean => text[offset] === '}' || text[offset] === ']';
  const leave = (offset: number): void => void (closes(offset) && open.pop());
  const onObjectProperty = (key: string, offset: number): void => {
    const keys = open[open.length - 1];
    if (keys.has(key)) refuse(projectFileSays.twice({ key }), offset);
    keys.add(key);
  };
  const onError = (_: unknown, offset: number, length: number): void => {
    if (text.startsWith('<<<<<<<', offset)) refuse(projectFileSays.conflict(), offset);
    const atEnd = open.length > 0 && !closes(offset) && offset + length >= text.trimEnd().length;
    refuse(atEnd ? projectFileSays.cutOff() : projectFileSays.notJson(), offset);
  };
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty,
      onError,
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** The line of a value, or of the nearest thing around it when it is absent. */
export function lineOf(text: string, path: JsonPath): number {
  let found = { depth: 0, line: 1 };
  // The text is walked through, since its tree takes a hundred times its size.
  const onValue = (
    _offset: number,
    _length: number,
    line: number,
    _column: number,
    here: () => JsonPath,
  ): void => {
    const at = here();
    if (at.length > found.depth && at.every((key, index) => key === path[index]))
      found = { depth: at.length, line: line + 1 };
  };
  visit(text, {
    onObjectBegin: onValue,
    onArrayBegin: onValue,
    onLiteralValue: (_, ...place) => onValue(...place),
  });
  return found.line;
}

/** Indented JSON in which lists of numbers run 16 to a line, so that a changed byte is one changed line. */
export function formatJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  const block = (lines: string[], open: string, close: string): string =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;

  if (!Array.isArray(value)) {
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    const lines = entries.map(([key, member]) => `${JSON.stringify(key)}: ${formatJson(member, inner)}`);
    return block(lines, '{', '}');
  }
  const items = value.map((item) => formatJson(item, inner));
  if (!value.every((item) => typeof item === 'number')) return block(items, '[', ']');
  if (items.length <= NUMBERS_A_LINE) return `[${items.join(', ')}]`;
  const rows = Array.from({ length: Math.ceil(items.length / NUMBERS_A_LINE) }, (_, row) =>
    items.slice(row * NUMBERS_A_LINE, (row + 1) * NUMBERS_A_LINE).join(', '),
  );
  return block(rows, '[', ']');
}
