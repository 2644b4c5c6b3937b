import { PAGE_BITS, PAGE_MASK, sharedWords, type StoredChanges } from './layout';

const BLOCK_BYTES = 64;
const FIELDS = 4;
const [TRACK, STEP, ADDRESS, HAS_UNDEFINED] = [0, 1, 2, 3];

/** Hands out blocks in the order that tracks ask for them, and at the end indexes them by track. */
export class BlockStore {
  readonly pages: Uint8Array[] = [];
  /** Where each track writes next, and how many bytes its block has left. */
  readonly address: Uint32Array;
  readonly room: Int32Array;
  private readonly current: Uint32Array;
  private records = new Uint32Array(256 * FIELDS);
  private count = 0;
  private free = 0;

  constructor(private readonly tracks: number) {
    this.address = new Uint32Array(tracks);
    this.room = new Int32Array(tracks);
    this.current = new Uint32Array(tracks);
  }

  /** Gives the track a new block that starts at `step` and takes at least one entry of `bytes`. */
  open(track: number, step: number, bytes: number): void {
    const size = Math.max(BLOCK_BYTES, bytes < 256 ? 4 * bytes : bytes + 1);
    if (this.free + size > this.pages.length * (PAGE_MASK + 1)) {
      this.free = this.pages.length * 2 ** PAGE_BITS;
      this.pages.push(new Uint8Array(new SharedArrayBuffer(PAGE_MASK + 1)));
    }
    if (this.count * FIELDS === this.records.length) {
      const grown = new Uint32Array(2 * this.records.length);
      grown.set(this.records);
      this.records = grown;
    }
    const record = this.count++ * FIELDS;
    this.records[record + TRACK] = track;
    this.records[record + STEP] = step;
    this.records[record + ADDRESS] = this.address[track] = this.free;
    this.current[track] = record;
    // The last byte stays zero, to end the block.
    this.room[track] = size - 1;
    this.free += size;
  }

  markUndefined(track: number): void {
    this.records[this.current[track] + HAS_UNDEFINED] = 1;
  }

  index(): Omit<StoredChanges, 'steps' | 'timePages'> {
    const { records, count, tracks, pages } = this;
    const firstBlock = sharedWords(tracks + 1);
    for (let block = 0; block < count; block++) firstBlock[records[block * FIELDS + TRACK] + 1]++;
    for (let track = 0; track < tracks; track++) firstBlock[track + 1] += firstBlock[track];

    const next = firstBlock.slice();
    const blockStep = sharedWords(count);
    const blockAddress = sharedWords(count);
    const undefinedBefore = sharedWords(count + 1);
    for (let record = 0; record < count * FIELDS; record += FIELDS) {
      const place = next[records[record + TRACK]]++;
      blockStep[place] = records[record + STEP];
      blockAddress[place] = records[record + ADDRESS];
      undefinedBefore[place + 1] = records[record + HAS_UNDEFINED];
    }
    for (let block = 0; block < count; block++) undefinedBefore[block + 1] += undefinedBefore[block];
    return { pages, firstBlock, blockStep, blockAddress, undefinedBefore };
  }
}
