import { hex } from '@shared/coding/hex';
import { READ, WRITE, type Frame } from '@shared/labs/crc-spi';
import { SIMULATION_MARK } from '../protocols/tester';

const STARS = `${'*'.repeat(31)}\r\n`;
export const BANNER = `\r\n${STARS}*   VirtLAB SPI tester v1.0   *\r\n${STARS}\r\n>`;

const USAGE = [
  '',
  'Usage:',
  '    wAADDDD    put the word DDDD in register AA, both in hex',
  '    rAA        show register AA',
  `    This board is ${SIMULATION_MARK}.`,
  '',
].join('\r\n');

/** The firmware refuses no character: those between `9` and `A` count as 3 to 9, and any other as 0. */
function digitOf(character: string): number {
  if (/[0-9a-f]/i.test(character)) return parseInt(character, 16);
  return /[:-@]/.test(character) ? character.charCodeAt(0) - 55 : 0;
}

const numberOf = (digits: string): number =>
  [...digits].reduce((value, character) => value * 16 + digitOf(character), 0);

/** The user MCU. It has no backspace and no time-out. */
export class TesterFirmware {
  /** The command so far. */
  typed = '';

  /** `transfer` clocks one SPI frame, and returns the data bits read. */
  constructor(private readonly transfer: (frame: Frame) => number) {}

  /** The echo of one byte, and the reply if it ends a command. */
  take(byte: string): string {
    this.typed += byte;
    const reply = this.reply(this.typed);
    if (reply === undefined) return byte;
    this.typed = '';
    return `${byte}${reply}>`;
  }

  private reply(typed: string): string | undefined {
    const address = numberOf(typed.slice(1, 3));
    switch (typed[0].toLowerCase()) {
      case 'w': {
        if (typed.length < 7) return undefined;
        const data = numberOf(typed.slice(3));
        this.transfer({ command: WRITE, address, data });
        return `\r\nWriting ${hex(data, 4)} to register ${hex(address, 2)}\r\n`;
      }
      case 'r': {
        if (typed.length < 3) return undefined;
        const data = this.transfer({ command: READ, address, data: 0 });
        return `\r\nReading from register ${hex(address, 2)}: ${hex(data, 4)}\r\n`;
      }
      case 'h':
      case '?':
        return USAGE;
      default:
        return `\r\nSyntax error\r\n${USAGE}`;
    }
  }
}
