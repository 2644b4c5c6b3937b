import { COUNT_ADDRESS, MESSAGE_ADDRESS, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';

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
