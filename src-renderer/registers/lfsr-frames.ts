import { shiftLfsr, type WordCrc } from '@shared/coding/crc-words';

export interface LfsrFrame {
  value: number;
  /** The message bit that enters at the next shift. */
  entering?: number;
  /** In a design's own trace, the clock from which the value holds. */
  clock?: number;
}

/** The register before each bit of a message's last word, and after them all. Bits enter at the top, so no zeros follow. */
export function framesOfLastWord(crc: WordCrc, message: readonly number[]): LfsrFrame[] {
  let value = message.slice(0, -1).reduce((register, word) => crc.next(register, word), crc.init);
  const frames: LfsrFrame[] = [];
  for (const word of message.slice(-1)) {
    for (let bit = 15; bit >= 0; bit--) {
      const entering = (crc.entering(word) >> bit) & 1;
      frames.push({ value, entering });
      value = shiftLfsr(value ^ (entering << 15), crc.poly);
    }
  }
  return [...frames, { value }];
}
