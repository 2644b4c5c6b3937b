import { backgroundByte, type Block } from '../simulation';

export const COUNT_ADDRESS = 0;
export const MESSAGE_ADDRESS = 1;
export const OUTPUT_ADDRESS = 1000;
export const LONGEST_MESSAGE = 255;

/** The RAM contents that ask for this message to be coded. */
export function ramFor(message: readonly number[]): Block[] {
  return [{ address: COUNT_ADDRESS, bytes: [message.length, ...message] }];
}

/** The message that a design finds in this RAM. Later blocks lie over earlier ones. */
export function messageIn(ram: readonly Block[], junk = 0): number[] {
  const byteAt = (address: number): number => {
    for (let index = ram.length - 1; index >= 0; index--) {
      const offset = address - ram[index].address;
      if (offset >= 0 && offset < ram[index].bytes.length) return ram[index].bytes[offset];
    }
    return backgroundByte(junk, address);
  };
  const message = new Array<number>(byteAt(COUNT_ADDRESS));
  for (let index = 0; index < message.length; index++) message[index] = byteAt(MESSAGE_ADDRESS + index);
  return message;
}
