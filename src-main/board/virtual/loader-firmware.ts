import { BLOCK_BYTES, blockCrc } from '../protocols/blocks';
import { KNOWN_FIRMWARE } from '../protocols/loader';

/** The FPGA's configuration pins, as the master MCU sees them. */
export interface ConfigurationPort {
  erase(): void;
  /** Whether a block that arrived intact is taken. `share` is how much of the image it completes. */
  takes(share: number): boolean;
  /** Whether the FPGA accepts the image. */
  configure(image: Buffer): boolean;
}

const prompt = (status: 'OK' | 'KO'): string => `\r\nVirtLAB ${status}>`;
const LOAD_COMMAND = /^fcu([0-9a-f]{8})$/i;
const LONGEST_COMMAND = 64;

/** The master MCU, with the two commands that Banco uses. It answers KO to any other. */
export class LoaderFirmware {
  private state: 'IDLE' | 'COMMAND' | 'LOADING' | 'DATA' | 'CRC' | 'HUNG' = 'IDLE';
  private command = '';
  private data = '';
  private crc = '';
  private blocks: Buffer[] = [];
  private announced = 0;
  private received = 0;
  private spoilt = false;

  constructor(private readonly fpga: ConfigurationPort) {}

  /** What it sends back for one byte. */
  take(byte: string): string {
    switch (this.state) {
      case 'IDLE':
        if (byte === '*') [this.state, this.command] = ['COMMAND', ''];
        return byte;
      case 'COMMAND':
        return byte + this.commandByte(byte);
      case 'LOADING':
        if (byte === '<') [this.state, this.data, this.crc] = ['DATA', '', ''];
        return byte === '#' ? byte + this.endLoad() : byte;
      case 'DATA':
        if (byte === '>') this.state = 'CRC';
        else if (this.data.length <= 2 * BLOCK_BYTES) this.data += byte;
        return byte === '>' ? byte : '';
      case 'CRC':
        this.crc += byte;
        return this.crc.length === 4 ? byte + this.endBlock() : byte;
      case 'HUNG':
        return '';
    }
  }

  private commandByte(byte: string): string {
    if (byte === '#') {
      this.state = 'IDLE';
      return this.command === 'if' ? `${KNOWN_FIRMWARE}#${prompt('OK')}` : prompt('KO');
    }
    if (this.command.length < LONGEST_COMMAND) this.command += byte;
    const count = LOAD_COMMAND.exec(this.command)?.[1];
    if (count) {
      this.state = 'LOADING';
      [this.announced, this.received, this.blocks, this.spoilt] = [parseInt(count, 16), 0, [], false];
      this.fpga.erase();
    }
    return '';
  }

  private endBlock(): string {
    this.state = 'LOADING';
    const bytes = Buffer.from(this.data, 'hex');
    const intact = 2 * bytes.length === this.data.length && blockCrc(bytes) === this.crc.toUpperCase();
    if (!intact || !this.fpga.takes((this.received + bytes.length) / this.announced)) {
      this.spoilt = true;
      return 'X';
    }
    this.blocks.push(bytes);
    this.received += bytes.length;
    return '.';
  }

  private endLoad(): string {
    this.state = 'IDLE';
    if (this.spoilt) return prompt('KO');
    // As on the board, a wrong byte count gets OK too, and leaves the FPGA blank.
    if (this.received !== this.announced || this.fpga.configure(Buffer.concat(this.blocks)))
      return prompt('OK');
    this.state = 'HUNG';
    return '';
  }
}
