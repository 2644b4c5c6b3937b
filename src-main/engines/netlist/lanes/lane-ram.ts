import { backgroundByte, RAM_SIZE, type Block, type Stretch } from '@shared/simulation';
import { columnOf, LANES } from './lanes';

const PAGE = 32;

/** One lane's memory, as little as tells it from any other. */
export interface RamImage {
  junk: number;
  blocks: readonly Block[];
}

/** 128 memories, an address to a row. A page of rows is filled in only when some lane first touches it. */
export class LaneRam {
  private readonly isLive = new Uint8Array(RAM_SIZE / PAGE);
  private livePages: number[] = [];
  /** By column. */
  private readonly junk = new Uint8Array(LANES);
  private anyJunk = false;
  /** Whether nothing has been stored since `clear`, so that every cell holds its background. */
  blank = true;

  constructor(readonly cells: Uint8Array) {}

  clear(): void {
    for (const page of this.livePages) this.isLive[page] = 0;
    this.livePages = [];
    this.junk.fill(0);
    this.anyJunk = false;
    this.blank = true;
  }

  /** The offset of an address's row in `cells`. */
  row(address: number): number {
    const page = (address / PAGE) | 0;
    if (this.isLive[page] === 0) this.open(page);
    return address * LANES;
  }

  load(lanes: readonly number[], { junk, blocks }: RamImage): void {
    const stale = this.livePages.slice();
    for (const column of lanes.map(columnOf)) {
      if (this.blank && this.junk[column] === junk) continue;
      this.junk[column] = junk;
      this.anyJunk ||= junk !== 0;
      for (const page of stale) this.wipe(page, column);
    }
    for (const { address, bytes } of blocks) {
      const stretch = { address, length: bytes.length, bytes: Uint8Array.from(bytes) };
      for (const lane of lanes) this.store(lane, stretch);
    }
  }

  store(lane: number, { address, length, bytes }: Stretch): void {
    const { cells } = this;
    const first = this.rows(address, length) + columnOf(lane);
    for (let offset = 0; offset < length; offset++) cells[first + offset * LANES] = bytes[offset];
    this.blank = false;
  }

  holds(lane: number, { address, length, bytes }: Stretch): boolean {
    const { cells } = this;
    const first = this.rows(address, length) + columnOf(lane);
    let differences = 0;
    for (let offset = 0; offset < length; offset++)
      differences |= cells[first + offset * LANES] ^ bytes[offset];
    return differences === 0;
  }

  /** Equal memories give equal images, whichever pages other lanes have touched. */
  image(lane: number): RamImage {
    const column = columnOf(lane);
    const junk = this.junk[column];
    const blocks: Block[] = [];
    let end = -1;
    for (const page of this.livePages.sort((a, b) => a - b)) {
      for (let address = page * PAGE; address < (page + 1) * PAGE; address++) {
        const byte = this.cells[address * LANES + column];
        if (byte === backgroundByte(junk, address)) continue;
        if (address !== end) blocks.push({ address, bytes: [] });
        blocks[blocks.length - 1].bytes.push(byte);
        end = address + 1;
      }
    }
    return { junk, blocks };
  }

  private rows(address: number, length: number): number {
    for (let each = address - (address % PAGE); each < address + length; each += PAGE) this.row(each);
    return address * LANES;
  }

  private open(page: number): void {
    this.isLive[page] = 1;
    this.livePages.push(page);
    this.cells.fill(0, page * PAGE * LANES, (page + 1) * PAGE * LANES);
    if (!this.anyJunk) return;
    for (let column = 0; column < LANES; column++) if (this.junk[column] !== 0) this.wipe(page, column);
  }

  private wipe(page: number, column: number): void {
    const junk = this.junk[column];
    for (let address = page * PAGE; address < (page + 1) * PAGE; address++) {
      this.cells[address * LANES + column] = backgroundByte(junk, address);
    }
  }
}
