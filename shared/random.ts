const STRIDE = 0x9e3779b9;

function mixed(state: number): number {
  let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** A small seeded generator (a Weyl sequence through an integer hash), the same on every system. */
export class Random {
  private state = 0;

  /** Each list of keys, such as a seed and a case's index, gives a stream of its own. */
  constructor(...keys: number[]) {
    for (const key of keys) {
      this.state ^= key;
      this.state = this.next() | 0;
    }
  }

  /** 32 random bits. */
  next(): number {
    return mixed((this.state = (this.state + STRIDE) | 0)) >>> 0;
  }

  /** A whole number from 0 to `limit` - 1. */
  below(limit: number): number {
    return Math.floor((this.next() / 2 ** 32) * limit);
  }

  /** Writes the same bytes as `bytes` gives, and returns their count. */
  fill(bytes: Uint8Array, count: number): number {
    let { state } = this;
    for (let index = 0; index < count; index++) bytes[index] = mixed((state = (state + STRIDE) | 0));
    this.state = state;
    return count;
  }

  bytes(count: number): number[] {
    const bytes = new Array<number>(count);
    for (let index = 0; index < count; index++) bytes[index] = this.next() & 0xff;
    return bytes;
  }
}
