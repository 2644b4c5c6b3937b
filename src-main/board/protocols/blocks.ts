import { crcHex, crcOf } from '@shared/coding/crc';
import { crcModelNamed } from '@shared/coding/crc-names';

export const BLOCK_BYTES = 1024;

const XMODEM = crcModelNamed('CRC-16/XMODEM');

/** The four hex digits that follow a block. */
export function blockCrc(bytes: Uint8Array): string {
  return crcHex(crcOf(XMODEM, bytes), 16).toUpperCase();
}

/** An image as it goes to the master port. */
export function blocksOf(image: Buffer): string[] {
  return Array.from({ length: Math.ceil(image.length / BLOCK_BYTES) }, (_, index) => {
    const bytes = image.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES);
    return `<${bytes.toString('hex').toUpperCase()}>${blockCrc(bytes)}`;
  });
}
