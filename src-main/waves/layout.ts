// How a trace lies in memory.
//
// The distinct instants are numbered from 0; these are the steps. A track is the changes of one signal, packed into
// small blocks that an index finds by step. An entry is a varint of (steps since the entry before) × 16 + code, and
// for the last three codes a varint length and a payload. A zero byte ends a block. A change of a bit thus takes
// about one byte. Everything is in shared memory, so a worker hands a trace over without copying it.
import type { TraceSignal } from '@shared/waves/signal';

/** Codes 1 to 9 are a value of one digit. Values are stored without the digits that extension puts back. */
export const DIGITS = ' 01zlhxuw-';
export const ZERO = 1;
export const ONE = 2;
/** From this digit on, a bit has no defined level. */
export const FIRST_UNDEFINED = 6;
/** Eight digits a byte. */
export const BINARY = 10;
/** Two digit codes a byte, all of them defined. */
export const NIBBLES = 11;
/** The same, with an undefined one among them. */
export const UNDEFINED_NIBBLES = 12;
/** UTF-8. */
export const TEXT = 13;

export const isUndefined = (code: number): boolean =>
  code < BINARY ? code >= FIRST_UNDEFINED : code === UNDEFINED_NIBBLES;

export const payloadBytes = (code: number, length: number): number =>
  code === BINARY ? (length + 7) >> 3 : code === TEXT ? length : (length + 1) >> 1;

/** The code of each character, in either case; 0 for one that is no digit. */
export const CODE_OF = new Uint8Array(256);
for (let code = 1; code < DIGITS.length; code++) {
  CODE_OF[DIGITS.charCodeAt(code)] = CODE_OF[DIGITS.toUpperCase().charCodeAt(code)] = code;
}

/** What a short value is extended with, by the code of its leftmost digit. */
export const FILL_OF = Uint8Array.from(DIGITS, (digit, code) => ('01lh'.includes(digit) ? ZERO : code));

export const PAGE_BITS = 21;
export const PAGE_MASK = 2 ** PAGE_BITS - 1;
/** The most digits, or bytes of text, in one value. An entry then always fits a page. */
export const MAX_VALUE_LENGTH = 2 ** 20;

export const TIME_PAGE_BITS = 14;
export const TIME_PAGE_MASK = 2 ** TIME_PAGE_BITS - 1;

export interface StoredChanges {
  steps: number;
  /** The time of each step, as its low and high 32 bits. */
  timePages: Uint32Array[];
  pages: Uint8Array[];
  /** Track t has the blocks from `firstBlock[t]` up to `firstBlock[t + 1]`. */
  firstBlock: Uint32Array;
  blockStep: Uint32Array;
  blockAddress: Uint32Array;
  /** How many of the blocks before this one hold an undefined value. */
  undefinedBefore: Uint32Array;
}

export interface StoredSignal extends TraceSignal {
  /** One track, or one for each bit from the left when the vector came split. Signals may share a track. */
  tracks: number[];
}

/** A trace as plain data, which can cross to another thread. */
export interface TraceData {
  tickFs: bigint;
  start: bigint;
  end: bigint;
  signals: StoredSignal[];
  changes: StoredChanges;
}

export const sharedWords = (length: number): Uint32Array =>
  new Uint32Array(new SharedArrayBuffer(4 * length));

/** The last index in `[low, high)` whose value is at most `value`, or `low - 1`. */
export function lastAtMost(sorted: Uint32Array, value: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
