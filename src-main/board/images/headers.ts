import { hex } from '@shared/coding/hex';
import { boardImageSays } from '@shared/messages/board-images';
import type { Text } from '@shared/messages/text';

export type ImageKind = 'rbf' | 'sof' | 'bit' | 'elf';

/** What a file's own bytes say of it. Its name plays no part. */
export interface Header {
  kind: ImageKind;
  part?: string;
  /** Why it must not be loaded. */
  defect?: Text;
}

export const RBF_START = Buffer.from(`${'ff'.repeat(32)}6a${'f7'.repeat(6)}f3`, 'hex');
export const RBF_END = Buffer.alloc(64, 0xff);
const SOF_START = Buffer.from('SOF\0', 'latin1');
const BIT_START = Buffer.from('00090ff00ff00ff00ff0000001', 'hex');
const ELF_START = Buffer.from('\x7fELF', 'latin1');

const FLASH_START = 0x0800_0000;
/** Beyond this lie system memory and the option bytes, where a write can lock the chip for good. */
const FLASH_END = 0x1000_0000;
const ELF = { headerSize: 52, segmentSize: 32, arm: 40, load: 1 };

const cutShort = (kind: ImageKind): Header => ({ kind, defect: boardImageSays.cutShort({ kind }) });

function rbfHeader(bytes: Buffer): Header {
  const body = bytes.subarray(RBF_START.length);
  const ended = body.subarray(-RBF_END.length).equals(RBF_END);
  return ended && body.some((byte) => byte !== 0xff) ? { kind: 'rbf' } : cutShort('rbf');
}

function sofHeader(bytes: Buffer): Header {
  const part = /(?<![A-Za-z0-9])(?:EP[0-9A-Z]|10[A-Z]|5[A-Z])[0-9A-Z]{5,}/.exec(
    bytes.toString('latin1', 4, 512),
  );
  return bytes.length < 32 ? cutShort('sof') : { kind: 'sof', part: part?.[0] };
}

/** Fields `a` to `d` are a letter, a 16-bit length and a string. Field `e` has a 32-bit length, then the payload. */
function bitHeader(bytes: Buffer): Header {
  let part: string | undefined;
  for (let at = BIT_START.length; at + 5 <= bytes.length;) {
    const field = String.fromCharCode(bytes[at]);
    if (field === 'e') {
      const length = bytes.readUInt32BE(at + 1);
      return length > 0 && at + 5 + length <= bytes.length ? { kind: 'bit', part } : cutShort('bit');
    }
    if (field < 'a' || field > 'd') break;
    const end = at + 3 + bytes.readUInt16BE(at + 1);
    if (field === 'b') part = /^[\w-]{1,40}/.exec(bytes.toString('latin1', at + 3, end))?.[0];
    at = end;
  }
  return cutShort('bit');
}

function elfHeader(bytes: Buffer): Header {
  const refuse = (defect: Text): Header => ({ kind: 'elf', defect });
  if (bytes.length < ELF.headerSize) return cutShort('elf');
  if (bytes[4] !== 1 || bytes[5] !== 1 || bytes.readUInt16LE(18) !== ELF.arm) {
    return refuse(boardImageSays.notArm());
  }
  const [table, stride, count] = [bytes.readUInt32LE(28), bytes.readUInt16LE(42), bytes.readUInt16LE(44)];
  let loads = false;
  for (let index = 0; index < count; index++) {
    const at = table + index * stride;
    if (at + ELF.segmentSize > bytes.length) return cutShort('elf');
    const [type, offset, , address, size] = [0, 4, 8, 12, 16].map((field) => bytes.readUInt32LE(at + field));
    if (type !== ELF.load || size === 0) continue;
    if (offset + size > bytes.length) return cutShort('elf');
    if (address < FLASH_START || address + size > FLASH_END) {
      return refuse(boardImageSays.outsideFlash({ address: `0x${hex(address, 8)}` }));
    }
    loads = true;
  }
  return loads ? { kind: 'elf' } : refuse(boardImageSays.nothingToLoad());
}

const readers = [
  { start: RBF_START, read: rbfHeader },
  { start: SOF_START, read: sofHeader },
  { start: BIT_START, read: bitHeader },
  { start: ELF_START, read: elfHeader },
];

export function readHeader(bytes: Buffer): Header | undefined {
  return readers.find(({ start }) => bytes.subarray(0, start.length).equals(start))?.read(bytes);
}
