/** A CRC by its usual six parameters. The polynomial leaves out its top bit, and is never reflected. */
export interface CrcModel {
  name: string;
  width: number;
  poly: bigint;
  init: bigint;
  refin: boolean;
  refout: boolean;
  xorout: bigint;
}

export const WIDEST_CRC = 128;

export function reflect(value: bigint, width: number): bigint {
  let reflected = 0n;
  for (let bit = 0n; bit < width; bit++) reflected = (reflected << 1n) | ((value >> bit) & 1n);
  return reflected;
}

export function crcHex(value: bigint, width: number): string {
  return value.toString(16).padStart(Math.ceil(width / 4), '0');
}

// The register is kept in 32-bit words, low word first, with the byte that meets the next input byte lowest.
// That is the reflected register, or the plain one with its bytes reversed, so one loop serves every model.

const wordsOf = ({ width }: CrcModel): number => (width <= 32 ? 1 : WIDEST_CRC / 32);

function reverseBytes(value: bigint, bits: number): bigint {
  let reversed = 0n;
  for (let bit = 0n; bit < bits; bit += 8n) reversed = (reversed << 8n) | ((value >> bit) & 0xffn);
  return reversed;
}

function pack(model: CrcModel, register: bigint): Int32Array {
  const bits = wordsOf(model) * 32;
  const packed = model.refin
    ? reflect(register, model.width)
    : reverseBytes(register << BigInt(bits - model.width), bits);
  return Int32Array.from({ length: bits / 32 }, (_, word) =>
    Number((packed >> BigInt(32 * word)) & 0xffffffffn),
  );
}

function unpack(model: CrcModel, words: Int32Array): bigint {
  const bits = words.length * 32;
  const packed = words.reduceRight((high, word) => (high << 32n) | BigInt(word >>> 0), 0n);
  return model.refin
    ? reflect(packed, model.width)
    : reverseBytes(packed, bits) >> BigInt(bits - model.width);
}

/** What a byte with only this bit set leaves in a register of zeros. */
function remainderOfBit({ width, poly, refin }: CrcModel, bit: number): bigint {
  let register = poly;
  for (let later = refin ? 7 - bit : bit; later > 0; later--) {
    const carry = register >> BigInt(width - 1);
    register = BigInt.asUintN(width, register << 1n) ^ (carry * poly);
  }
  return register;
}

/** Each byte's remainder. A one-word CRC has seven more tables, for a byte followed by one to seven zeros. */
function tableFor(model: CrcModel): Int32Array {
  const words = wordsOf(model);
  const table = new Int32Array(256 * (words === 1 ? 8 : words));
  for (let bit = 0; bit < 8; bit++) {
    const remainder = pack(model, remainderOfBit(model, bit));
    const size = words << bit;
    for (let index = 0; index < size; index++) table[size + index] = table[index] ^ remainder[index % words];
  }
  for (let index = 256 * words; index < table.length; index++) {
    table[index] = (table[index - 256] >>> 8) ^ table[table[index - 256] & 0xff];
  }
  return table;
}

function feedNarrow(register: Int32Array, table: Int32Array, bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = register[0];
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8) {
    const first = crc ^ view.getInt32(at, true);
    const second = view.getInt32(at + 4, true);
    crc =
      table[0x700 + (first & 0xff)] ^
      table[0x600 + ((first >>> 8) & 0xff)] ^
      table[0x500 + ((first >>> 16) & 0xff)] ^
      table[0x400 + (first >>> 24)] ^
      table[0x300 + (second & 0xff)] ^
      table[0x200 + ((second >>> 8) & 0xff)] ^
      table[0x100 + ((second >>> 16) & 0xff)] ^
      table[second >>> 24];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 0xff];
  register[0] = crc;
}

function feedWide(register: Int32Array, table: Int32Array, bytes: Uint8Array): void {
  let a = register[0];
  let b = register[1];
  let c = register[2];
  let d = register[3];
  for (let at = 0; at < bytes.length; at++) {
    const row = ((a ^ bytes[at]) & 0xff) << 2;
    a = ((a >>> 8) | (b << 24)) ^ table[row];
    b = ((b >>> 8) | (c << 24)) ^ table[row + 1];
    c = ((c >>> 8) | (d << 24)) ^ table[row + 2];
    d = (d >>> 8) ^ table[row + 3];
  }
  register.set([a, b, c, d]);
}

const tables = new WeakMap<CrcModel, Int32Array>();

/** The CRC of a message that comes in pieces. */
export class Crc {
  private readonly table: Int32Array;
  private readonly register: Int32Array;

  constructor(private readonly model: CrcModel) {
    this.table = tables.get(model) ?? tableFor(model);
    tables.set(model, this.table);
    this.register = pack(model, model.init);
  }

  update(bytes: Uint8Array): this {
    (this.register.length === 1 ? feedNarrow : feedWide)(this.register, this.table, bytes);
    return this;
  }

  /** The CRC of the bytes so far. More may follow. */
  value(): bigint {
    const { refout, width, xorout } = this.model;
    const register = unpack(this.model, this.register);
    return (refout ? reflect(register, width) : register) ^ xorout;
  }
}

export function crcOf(model: CrcModel, bytes: Uint8Array): bigint {
  return new Crc(model).update(bytes).value();
}
