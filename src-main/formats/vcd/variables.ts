import { hasBits, type SignalKind } from '@shared/waves/signal';
import type { StoredSignal } from '../../waves/layout';
import { isAsciiWord, type Scanner } from './scanner';

/** A `$var` line. */
export interface Variable {
  /** The path of its scope, with a final dot. */
  scope: string;
  /** Its name, with any bit range. */
  reference: string;
  kind: SignalKind;
  width: number;
  track: number;
}

export function kindOfType(type: string): SignalKind {
  if (/^(integer|(short|long)?int|byte)$/i.test(type)) return 'integer';
  if (/real/i.test(type)) return 'real';
  if (/^string$/i.test(type)) return 'text';
  return /^event$/i.test(type) ? 'event' : 'bits';
}

/** Decodes all the names at once, since one name alone says little about its code page. */
function nameDecoder(variables: Variable[], scanner: Scanner): (word: string) => string {
  const foreign = new Set<string>();
  for (const { scope, reference } of variables) {
    for (const word of [scope, reference]) if (!foreign.has(word) && !isAsciiWord(word)) foreign.add(word);
  }
  const decoded = scanner.decode([...foreign].join('\n')).split('\n');
  const names = new Map([...foreign].map((word, index) => [word, decoded[index] ?? word]));
  return (word) => names.get(word) ?? word;
}

interface Named extends StoredSignal {
  /** For `name[3]` of width 1: the name of the vector that it may be a part of, and its place there. */
  bit?: { name: string; leaf: string; index: number };
}

function toSignal({ kind, width, track }: Variable, scope: string, reference: string): Named {
  const open = reference.lastIndexOf('[');
  const indexes = open > 0 ? /^\[ ?(-?\d+) ?(?:: ?(-?\d+) ?)?\]$/.exec(reference.slice(open)) : null;
  const base = indexes ? reference.slice(0, open).trimEnd() : reference;
  const named = (leaf: string): Named => ({ name: scope + leaf, leaf, width, kind, tracks: [track] });
  if (!indexes) return named(reference);
  const left = Number(indexes[1]);
  if (indexes[2] !== undefined) return { ...named(base), range: [left, Number(indexes[2])] };
  // In an escaped name the brackets are letters like any other.
  const isBit = width === 1 && kind === 'bits' && !(base.startsWith('\\') && open === base.length);
  const signal = named(`${base}[${left}]`);
  return isBit ? { ...signal, bit: { name: scope + base, leaf: base, index: left } } : signal;
}

/** Puts bits that were declared one by one back together, where they leave no gap. */
function joinBits(signals: Named[]): StoredSignal[] {
  const vectors = new Map<string, { index: number; track: number }[]>();
  for (const { bit, tracks } of signals) {
    if (!bit) continue;
    const bits = vectors.get(bit.name) ?? [];
    vectors.set(bit.name, bits);
    bits.push({ index: bit.index, track: tracks[0] });
  }
  for (const [name, bits] of vectors) {
    // The bit declared first is the leftmost, as in `(0 to 7)`; in no order at all, the highest is.
    if (!bits.every(({ index }, place) => index === bits[0].index + place)) {
      bits.sort((one, other) => other.index - one.index);
      if (!bits.every(({ index }, place) => index === bits[0].index - place)) vectors.delete(name);
    }
    if (bits.length < 2) vectors.delete(name);
  }

  const joined = new Set<string>();
  return signals.flatMap(({ bit, ...signal }): StoredSignal[] => {
    const bits = bit && vectors.get(bit.name);
    if (!bit || !bits) return [signal];
    if (joined.has(bit.name)) return [];
    joined.add(bit.name);
    const range: [number, number] = [bits[0].index, bits[bits.length - 1].index];
    const tracks = bits.map(({ track }) => track);
    return [{ name: bit.name, leaf: bit.leaf, width: bits.length, kind: 'bits', range, tracks }];
  });
}

/** Drops a declaration that repeats another, and tells apart signals that share a name: by range, else by number. */
function withUniqueNames(all: StoredSignal[]): StoredSignal[] {
  const signals = [
    ...new Map(all.map((signal) => [`${signal.name} ${signal.tracks.join()}`, signal])).values(),
  ];
  const ranges = new Map(signals.map(({ name, range }) => [name, range?.join(':')]));
  const inParts = new Set(
    signals.filter(({ name, range }) => ranges.get(name) !== range?.join(':')).map(({ name }) => name),
  );
  const uses = new Map<string, number>();
  return signals.map((signal) => {
    const part = signal.range && inParts.has(signal.name) ? `[${signal.range.join(':')}]` : '';
    const use = (uses.get(signal.name + part) ?? 0) + 1;
    uses.set(signal.name + part, use);
    const suffix = use === 1 ? part : `${part} (${use})`;
    return suffix === '' ? signal : { ...signal, name: signal.name + suffix, leaf: signal.leaf + suffix };
  });
}

/** `written` is the kind of value that a track was given, where that was a real or a string. */
export function signalsOf(
  variables: Variable[],
  written: Map<number, SignalKind>,
  scanner: Scanner,
): StoredSignal[] {
  const decode = nameDecoder(variables, scanner);
  const signals = variables.map((variable) => {
    const declared = hasBits(variable) || written.get(variable.track) === 'text';
    const kind = (declared && written.get(variable.track)) || variable.kind;
    return toSignal({ ...variable, kind }, decode(variable.scope), decode(variable.reference));
  });
  return withUniqueNames(joinBits(signals));
}
