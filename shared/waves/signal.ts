/** `bits` and `integer` values are `width` characters of `01xzuwlh-`; an `event` has no value between its instants. */
export type SignalKind = 'bits' | 'integer' | 'real' | 'text' | 'event';

export interface TraceSignal {
  /** The scopes and the signal's own name, joined by dots. */
  name: string;
  /** The signal's own name, which may hold dots itself. */
  leaf: string;
  width: number;
  kind: SignalKind;
  /** The indexes of the leftmost and rightmost bit, where they were declared. */
  range?: [number, number];
  /** For a pin of a replayed case, its role in the socket. */
  role?: string;
  /** For an enumeration, every name that it can take. */
  states?: string[];
  /** In a replayed case, it only repeats a signal from further out. */
  copy?: boolean;
}

export const hasBits = ({ kind }: Pick<TraceSignal, 'kind'>): boolean =>
  kind === 'bits' || kind === 'integer';

export const scopeOf = ({ name, leaf }: TraceSignal): string => name.slice(0, -leaf.length - 1);

/** A trace that the main process holds. The window's times are all in femtoseconds. */
export interface TraceInfo {
  id: number;
  tickFs: bigint;
  startFs: bigint;
  endFs: bigint;
  signals: TraceSignal[];
}

/** The widest bus that opens into a row for each bit. */
export const MOST_BITS_SHOWN = 256;
