import { COUNT_ADDRESS, MESSAGE_ADDRESS, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { byteText } from '@shared/memory-formats';

export interface Range {
  from: number;
  /** Inclusive. An empty range ends just before it starts. */
  to: number;
}

export interface Region extends Range {
  name: 'length' | 'message' | 'coded';
}

export const holds = ({ from, to }: Range, address: number): boolean => address >= from && address <= to;

export function regionsFor(length: number): Record<Region['name'], Region> {
  return {
    length: { name: 'length', from: COUNT_ADDRESS, to: COUNT_ADDRESS },
    message: { name: 'message', from: MESSAGE_ADDRESS, to: MESSAGE_ADDRESS + length - 1 },
    coded: { name: 'coded', from: OUTPUT_ADDRESS, to: OUTPUT_ADDRESS + 2 * length - 1 },
  };
}

/** The two coded bytes that a byte of the message gives, or the byte that a coded one comes from. */
export function counterpartOf(address: number, length: number): Range | undefined {
  const { message, coded } = regionsFor(length);
  if (holds(message, address)) {
    const from = coded.from + 2 * (address - message.from);
    return { from, to: from + 1 };
  }
  const from = message.from + ((address - coded.from) >> 1);
  return holds(coded, address) ? { from, to: from } : undefined;
}

/** The four bits of the message that a coded byte comes from, and the two before them. */
export function originOf(
  address: number,
  ram: Uint8Array,
): { address: number; bits: string; before: string } | undefined {
  const { coded } = regionsFor(ram[COUNT_ADDRESS]);
  if (!holds(coded, address)) return undefined;
  const half = address - coded.from;
  const source = MESSAGE_ADDRESS + (half >> 1);
  const bits = [source === MESSAGE_ADDRESS ? 0 : ram[source - 1], ram[source]]
    .map((byte) => byteText(byte, 2))
    .join('');
  const start = half % 2 ? 12 : 8;
  return { address: source, bits: bits.slice(start, start + 4), before: bits.slice(start - 2, start) };
}
