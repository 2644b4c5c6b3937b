import type { Text } from '@shared/messages/text';
import { timingSays as say } from '@shared/messages/timing';
import { hasBits, scopeOf, type TraceSignal } from '@shared/waves/signal';
import type { Decoding, SavedRow } from './rows';

export interface Choice {
  row: SavedRow;
  title: Text | string;
  /** What a search looks in, in lower case. */
  words: string;
  width?: number;
}

export interface Group {
  key: string;
  title: Text | string;
  choices: Choice[];
}

/** Every row that could be shown, by scope. */
export function groupsOf(signals: readonly TraceSignal[], offered: readonly Decoding[]): Group[] {
  const isCase = signals.some(({ role }) => role !== undefined);
  const groups = new Map<string, Group>();
  for (const signal of signals) {
    const scope = scopeOf(signal);
    const key = signal.role ? 'pins' : `in ${scope}`;
    const title = signal.role ? say.pins() : scope || (isCase ? say.inside() : say.outsideScopes());
    const group = groups.get(key) ?? { key, title, choices: [] };
    groups.set(key, group);
    const width = hasBits(signal) && signal.width > 1 ? signal.width : undefined;
    group.choices.push({
      row: { signal: signal.name },
      title: signal.leaf,
      words: signal.name.toLowerCase(),
      width,
    });
  }
  const choices = offered.map((decoded) => {
    const title = decoded === 'expected' ? say.expected() : say.bus();
    return { row: { decoded }, title, words: Object.values(title).join(' ').toLowerCase() };
  });
  return [
    ...groups.values(),
    ...(choices.length > 0 ? [{ key: 'decoded', title: say.decoded(), choices }] : []),
  ];
}

/** Keeps the choices that have every word of the query somewhere in their full name. */
export function matching(groups: Group[], query: string): Group[] {
  const wanted = query.toLowerCase().split(/[\s*]+/);
  return groups
    .map((group) => ({
      ...group,
      choices: group.choices.filter(({ words }) => wanted.every((word) => words.includes(word))),
    }))
    .filter(({ choices }) => choices.length > 0);
}
