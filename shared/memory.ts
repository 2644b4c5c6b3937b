import type { Block } from './simulation';

/** The one model that every image format is read into and written from, and that the editor works on. */
export interface Memory {
  /** From address 0. The gaps hold zeros. */
  bytes: Uint8Array;
  /** 1 at each address that was given a value. */
  named: Uint8Array;
}

export function denseMemory(bytes: Uint8Array): Memory {
  return { bytes, named: new Uint8Array(bytes.length).fill(1) };
}

/** Later blocks lie over earlier ones. The memory ends with the last address named, unless `size` is more. */
export function memoryOf(blocks: readonly Block[], size = 0): Memory {
  const length = blocks.reduce((most, { address, bytes }) => Math.max(most, address + bytes.length), size);
  const memory = { bytes: new Uint8Array(length), named: new Uint8Array(length) };
  for (const { address, bytes } of blocks) {
    memory.bytes.set(bytes, address);
    memory.named.fill(1, address, address + bytes.length);
  }
  return memory;
}

/** The named bytes in rows, none of which crosses a multiple of `width`. */
export function* namedRows({ bytes, named }: Memory, width: number): Generator<Block> {
  for (let address = named.indexOf(1); address >= 0;) {
    let end = address + 1;
    while (named[end] && end % width !== 0) end++;
    yield { address, bytes: Array.from(bytes.subarray(address, end)) };
    address = named.indexOf(1, end);
  }
}

export function blocksOf(memory: Memory): Block[] {
  return [...namedRows(memory, Infinity)];
}
