// A run's RAM, and the edits to it. Each gives new blocks and leaves the old ones for undo.
import { encodeMessage, messageIn, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { blocksOf, memoryOf, type Memory } from '@shared/memory';
import { backgroundByte, RAM_SIZE, type Block } from '@shared/simulation';

/** All 64 KiB, with the junk where nothing is named. */
export function wholeRam(ram: readonly Block[], junk: number): Memory {
  const memory = memoryOf(ram, RAM_SIZE);
  for (let address = 0; junk !== 0 && address < RAM_SIZE; address++) {
    if (!memory.named[address]) memory.bytes[address] = backgroundByte(junk, address);
  }
  return memory;
}

/** The RAM as a right design leaves it. */
export function expectedRam(ram: readonly Block[], junk: number): Memory {
  return wholeRam([...ram, { address: OUTPUT_ADDRESS, bytes: encodeMessage(messageIn(ram, junk)) }], junk);
}

export function written(ram: readonly Block[], blocks: readonly Block[]): Block[] {
  return blocksOf(memoryOf([...ram, ...blocks]));
}

/** The range goes back to zeros, or to junk. */
export function cleared(ram: readonly Block[], from: number, to: number): Block[] {
  const memory = memoryOf(ram);
  memory.named.fill(0, from, to + 1);
  return blocksOf(memory);
}

export function sizeOf(blocks: readonly Block[]): number {
  return blocks.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** Every address at which these bytes start. */
export function matchesOf(bytes: ArrayLike<number>, wanted: readonly number[]): number[] {
  const matches: number[] = [];
  for (let address = 0; address + wanted.length <= bytes.length; address++) {
    if (wanted.every((byte, offset) => bytes[address + offset] === byte)) matches.push(address);
  }
  return matches;
}
