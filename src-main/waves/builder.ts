import { BlockStore } from './block-store';
import {
  BINARY,
  CODE_OF,
  FILL_OF,
  FIRST_UNDEFINED,
  isUndefined,
  MAX_VALUE_LENGTH,
  NIBBLES,
  ONE,
  PAGE_BITS,
  PAGE_MASK,
  payloadBytes,
  TEXT,
  UNDEFINED_NIBBLES,
  ZERO,
  type StoredChanges,
} from './layout';
import { Timeline } from './timeline';

const varintBytes = (value: number): number => (value < 0x80 ? 1 : ((38 - Math.clz32(value)) / 7) | 0);

function putVarint(page: Uint8Array, at: number, value: number): number {
  for (; value >= 0x80; value >>>= 7) page[at++] = value | 0x80;
  page[at] = value;
  return at + 1;
}

/** Packs changes, given in order of time, into the layout of layout.ts. A value that repeats the last is dropped. */
export class ChangeBuilder {
  private readonly timeline = new Timeline();
  private readonly blocks: BlockStore;
  private readonly payload = new Uint8Array(MAX_VALUE_LENGTH);
  private readonly lastStep: Uint32Array;
  private readonly lastCode: Uint8Array;
  private readonly lastLength: Uint32Array;
  private high = 0;
  private low = 0;
  /** -1 until something changes at the present time. */
  private step = -1;

  constructor(tracks: number) {
    this.blocks = new BlockStore(tracks);
    this.lastStep = new Uint32Array(tracks);
    this.lastCode = new Uint8Array(tracks);
    this.lastLength = new Uint32Array(tracks);
  }

  get time(): bigint {
    return (BigInt(this.high) << 32n) | BigInt(this.low);
  }

  /** Moves on to a time given as two 32-bit halves. Returns false, and stays, if that is in the past. */
  advance(high: number, low: number): boolean {
    if (high === this.high && low <= this.low) return low === this.low;
    if (high < this.high) return false;
    this.high = high;
    this.low = low;
    this.step = -1;
    return true;
  }

  /** For changes that come track by track: makes a step of a time later than all before it. */
  addStep(time: number): void {
    this.timeline.push(Math.floor(time / 2 ** 32), time % 2 ** 32);
  }

  /** Moves to a step made that way, or to one of another trace's timeline. A track's steps must not go back. */
  useStep(step: number): void {
    this.step = step;
  }

  /** Makes the track's next value count as a change even if it is the same, as for an event. */
  forget(track: number): void {
    this.lastCode[track] = 0;
  }

  digit(track: number, code: number): void {
    if (code !== this.lastCode[track]) this.append(track, code, 0, 0);
  }

  /**
   * Stores the digits in `bytes[start, end)` if they fit the width.
   * Returns how many of them are significant, or -1 if one is no digit.
   */
  digits(track: number, bytes: Uint8Array, start: number, end: number, width: number): number {
    while (end - start > 1 && CODE_OF[bytes[start]] === FILL_OF[CODE_OF[bytes[start + 1]]]) {
      if (CODE_OF[bytes[start++]] === 0) return -1;
    }
    const length = end - start;
    if (length === 1) {
      if (CODE_OF[bytes[start]] === 0) return -1;
      this.digit(track, CODE_OF[bytes[start]]);
      return 1;
    }
    const code = this.packBinary(bytes, start, end) ? BINARY : this.packNibbles(bytes, start, end);
    if (code === 0) return -1;
    if (length <= width) this.appendPayload(track, code, length);
    return length;
  }

  text(track: number, utf8: Uint8Array, start = 0, end = utf8.length): void {
    for (let at = start; at < end; at++) this.payload[at - start] = utf8[at];
    this.appendPayload(track, TEXT, end - start);
  }

  finish(): StoredChanges {
    return { ...this.timeline.stored, ...this.blocks.index() };
  }

  private packBinary(bytes: Uint8Array, start: number, end: number): boolean {
    let others = 0;
    for (let size = 0; start < end; size++) {
      let byte = 0;
      for (let bit = 0; bit < 8 && start < end; bit++) {
        const digit = bytes[start++] ^ 0x30;
        others |= digit;
        byte |= digit << bit;
      }
      this.payload[size] = byte;
    }
    return others <= ONE - ZERO;
  }

  private packNibbles(bytes: Uint8Array, start: number, end: number): number {
    let result = NIBBLES;
    for (let index = 0; start + index < end; index++) {
      const code = CODE_OF[bytes[start + index]];
      if (code === 0) return 0;
      if (code >= FIRST_UNDEFINED) result = UNDEFINED_NIBBLES;
      this.payload[index >> 1] = index & 1 ? this.payload[index >> 1] | (code << 4) : code;
    }
    return result;
  }

  private appendPayload(track: number, code: number, length: number): void {
    const size = payloadBytes(code, length);
    if (code === this.lastCode[track] && length === this.lastLength[track]) {
      const address = this.blocks.address[track];
      const page = this.blocks.pages[address >>> PAGE_BITS];
      const last = (address & PAGE_MASK) - size;
      let same = 0;
      while (same < size && page[last + same] === this.payload[same]) same++;
      if (same === size) return;
    }
    this.lastLength[track] = length;
    this.append(track, code, length, size);
  }

  private append(track: number, code: number, length: number, size: number): void {
    const { blocks, payload } = this;
    if (this.step < 0) this.step = this.timeline.push(this.high, this.low);
    const tail = code < BINARY ? 0 : varintBytes(length) + size;
    let head = (this.step - this.lastStep[track]) * 16 + code;
    if (varintBytes(head) + tail > blocks.room[track]) {
      blocks.open(track, this.step, 1 + tail);
      head = code;
    }
    const address = blocks.address[track];
    const page = blocks.pages[address >>> PAGE_BITS];
    let at = putVarint(page, address & PAGE_MASK, head);
    if (tail > 0) {
      at = putVarint(page, at, length);
      for (let index = 0; index < size; index++) page[at++] = payload[index];
    }
    const written = at - (address & PAGE_MASK);
    blocks.address[track] = address + written;
    blocks.room[track] -= written;
    this.lastStep[track] = this.step;
    this.lastCode[track] = code;
    if (isUndefined(code)) blocks.markUndefined(track);
  }
}
