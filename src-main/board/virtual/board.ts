import { EventEmitter } from 'node:events';
import type { VirtualFault } from '@shared/board/faults';
import { portRoles, type PortRole } from '@shared/board/ports';
import { crcModelNamed, DEFAULT_CRC } from '@shared/coding/crc-names';
import type { Frame } from '@shared/labs/crc-spi';
import { LiveDesign } from '../../check/register-model';
import { readHeader } from '../images/headers';
import { LoaderFirmware } from './loader-firmware';
import { BANNER, TesterFirmware } from './tester-firmware';
import { Wire } from './wire';

/** Long enough for whoever watches the ports to see them gone. */
const POWER_OFF_MS = 800;
/** With the `unplug` fault and no load, the plug is pulled at this SPI frame. */
const UNPLUG_FRAME = 40;
const HALF_TYPED = 'w00';
/** The usual other reading of "CRC-16-CCITT". */
const MISTAKEN_CRC = 'CRC-16/IBM-3740';

interface Events {
  output: [role: PortRole, bytes: string];
  power: [on: boolean];
}

/**
 * Both MCUs in front of a cycle-accurate CRC design. It starts with the design loaded, and loses it with the power.
 * A frame is a few hundred clocks, which take microseconds, so it needs no thread of its own.
 */
export class VirtualBoard extends EventEmitter<Events> {
  powered = true;
  private faultNow: VirtualFault = 'none';
  private crcName = DEFAULT_CRC;
  private configured = true;
  private design: LiveDesign | undefined;
  private frames = 0;
  private firmware = this.boot();
  private readonly wires = { tester: this.wire('tester'), loader: this.wire('loader') };

  get fault(): VirtualFault {
    return this.faultNow;
  }

  set fault(fault: VirtualFault) {
    this.faultNow = fault;
    this.design = undefined;
    this.frames = 0;
    if (fault === 'half-typed') this.firmware.tester.typed = HALF_TYPED;
  }

  /** Makes the design compute this CRC, so that a rehearsal passes whichever the lab expects. */
  useCrc(name?: string): void {
    const wanted = crcModelNamed(name, 16).name;
    if (wanted !== this.crcName) [this.crcName, this.design] = [wanted, undefined];
  }

  input(role: PortRole, bytes: string): void {
    if (this.fault === 'silent') return;
    let output = '';
    for (const byte of bytes) if (this.powered) output += this.firmware[role].take(byte);
    if (this.powered) this.wires[role].send(output);
  }

  powerCycle(): void {
    if (!this.powered) return;
    this.powered = false;
    for (const role of portRoles) this.wires[role].cut();
    this.emit('power', false);
    setTimeout(() => {
      this.erase();
      this.firmware = this.boot();
      this.frames = 0;
      this.powered = true;
      this.emit('power', true);
      this.wires.tester.send(BANNER);
    }, POWER_OFF_MS).unref();
  }

  private wire(role: PortRole): Wire {
    return new Wire(
      (bytes) => this.emit('output', role, bytes),
      () => (this.fault === 'noise' || this.fault === 'fragments' ? this.fault : 'clean'),
    );
  }

  private boot(): { tester: TesterFirmware; loader: LoaderFirmware } {
    return {
      tester: new TesterFirmware((frame) => this.transfer(frame)),
      loader: new LoaderFirmware({
        erase: () => this.erase(),
        takes: (share) => {
          if (share >= 0.5 && this.fault === 'unplug') this.powerCycle();
          return share < 0.5 || this.fault !== 'rejected-block';
        },
        configure: (image) => {
          const header = readHeader(image);
          this.configured = header?.kind === 'rbf' && !header.defect && this.fault !== 'rejected-image';
          return this.configured;
        },
      }),
    };
  }

  private erase(): void {
    this.configured = false;
    this.design = undefined;
  }

  private transfer(frame: Frame): number {
    if (this.fault === 'unplug' && ++this.frames === UNPLUG_FRAME) this.powerCycle();
    // With no design to drive it, MISO is pulled up.
    if (!this.configured || this.fault === 'blank') return 0xffff;
    return (this.design ??= this.makeDesign()).transfer(frame).value;
  }

  private makeDesign(): LiveDesign {
    const mistaken = this.crcName === MISTAKEN_CRC ? DEFAULT_CRC : MISTAKEN_CRC;
    const crc = this.fault === 'wrong-crc' ? mistaken : this.crcName;
    return new LiveDesign(crc === DEFAULT_CRC ? 'bit-serial' : 'word-parallel', crc);
  }
}
