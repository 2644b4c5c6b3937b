import { encodeBits, parseCode } from '../coding/convolutional';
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

const code = parseCode('5,7');

/** By history and byte: the sixteen coded bits, with the history that follows above them. */
const codedBytes = Uint32Array.from({ length: 4 * 256 }, (_, index) => {
  const input = Array.from({ length: 8 }, (__, bit) => (index >> (7 - bit)) & 1);
  const { bits, state } = encodeBits(code, input, { state: index >> 8 });
  return bits.reduce((word, bit) => (word << 1) | bit, state);
});

/** Codes the first `length` bytes of a message. */
export function encodeInto(
  coded: Record<number, number>,
  message: ArrayLike<number>,
  length: number,
  history = 0,
): void {
  for (let index = 0; index < length; index++) {
    const word = codedBytes[(history << 8) | message[index]];
    coded[2 * index] = (word >> 8) & 0xff;
    coded[2 * index + 1] = word & 0xff;
    history = word >> 16;
  }
}

/** The 2W right bytes. `history` is the previous bit, then the one before it; every run starts from 00. */
export function encodeMessage(message: ArrayLike<number>, history = 0): number[] {
  const coded = new Array<number>(2 * message.length);
  encodeInto(coded, message, message.length, history);
  return coded;
}
