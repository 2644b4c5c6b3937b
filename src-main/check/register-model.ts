import { checkOptionsSchema } from '@shared/check-options';
import { READ, WRITE, type Frame, type RegisterAccess, type RegisterValue } from '@shared/labs/crc-spi';
import type { Step } from '@shared/simulation';
import { Machine } from '../engines/model/machine';
import { builtins } from '../labs/crc-spi/models';
import { sampleFrame } from '../labs/crc-spi/readings';
import { plainSetup } from '../labs/crc-spi/setup';
import { MISO, socket } from '../labs/crc-spi/socket';
import { addFrame, addReset } from '../labs/crc-spi/spi-master';
import { timingOf } from '../labs/crc-spi/timetable';
import { PinHistory } from '../labs/observed';

/** 625 kHz, as the board's own master has it. */
const TIMING = timingOf(plainSetup(), { halfPeriod: 8 });

/** A built-in design that stays powered, and is clocked through its pins one frame at a time. */
export class LiveDesign implements RegisterAccess {
  private readonly machine: Machine;

  /** Only `word-parallel` can compute another CRC. */
  constructor(name: 'bit-serial' | 'word-parallel', crcModel?: string) {
    const [builtin] = builtins.filter((known) => known.name === name);
    this.machine = new Machine(builtin.create(checkOptionsSchema.parse({ crcModel })), socket);
    const steps: Step[] = [];
    addReset(steps, TIMING, false);
    this.machine.play({ steps });
  }

  transfer(frame: Frame): RegisterValue {
    const steps: Step[] = [];
    addFrame(steps, frame, TIMING);
    return sampleFrame(new PinHistory(this.machine.play({ steps }), MISO), 0, TIMING);
  }

  write(address: number, data: number): Promise<void> {
    this.transfer({ command: WRITE, address, data });
    return Promise.resolve();
  }

  read(address: number): Promise<RegisterValue> {
    return Promise.resolve(this.transfer({ command: READ, address, data: 0 }));
  }
}
