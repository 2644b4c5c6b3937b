import {
  backgroundByte,
  RAM_SIZE,
  UNDEFINED,
  type Model,
  type Observation,
  type RamPins,
  type Script,
  type Socket,
  type Step,
} from '@shared/simulation';

/** Told of each half clock, for a recording. */
export interface Witness {
  beforeEdge(clock: number): void;
  afterEdge(clock: number): void;
  afterRead(clock: number): void;
}

const NEVER = -100;

/** A RAM that is refilled in constant time: a cell counts only if it was stamped since the last load. */
export class Ram {
  private readonly cells = new Int16Array(RAM_SIZE);
  private readonly stamps = new Uint32Array(RAM_SIZE);
  private stamp = 1;
  private junk = 0;

  load({ junk, blocks }: Omit<Extract<Step, { op: 'load' }>, 'op'>): void {
    this.stamp++;
    this.junk = junk;
    for (const { address, bytes } of blocks) {
      for (let offset = 0; offset < bytes.length; offset++) this.write(address + offset, bytes[offset]);
    }
  }

  read(address: number): number {
    return this.stamps[address] === this.stamp ? this.cells[address] : backgroundByte(this.junk, address);
  }

  write(address: number, byte: number): void {
    this.cells[address] = byte;
    this.stamps[address] = this.stamp;
  }
}

/** One model in its socket, from power-on. Each script goes on from where the one before stopped. */
export class Machine {
  private readonly watched: Int32Array;
  private readonly seen: Int32Array;
  private readonly ramPins: RamPins | undefined;
  private readonly ram: Ram | undefined;
  private clock = 0;
  private changes: number[] = [];
  private writes: number[] = [];
  private undefinedReads: number[] = [];

  constructor(
    private readonly model: Model,
    socket: Socket,
    spareRam?: Ram,
  ) {
    this.watched = Int32Array.from(socket.pins.flatMap((pin, index) => (pin.watched ? [index] : [])));
    this.seen = new Int32Array(socket.pins.length);
    this.ramPins = socket.ram;
    if (socket.ram) {
      this.ram = spareRam ?? new Ram();
      this.ram.load({ junk: 0, blocks: [] });
      model.pins[socket.ram.dataIn] = UNDEFINED;
    }
  }

  play({ steps }: Script, witness?: Witness): Observation {
    this.clock = 0;
    this.seen.fill(NEVER);
    const changes = (this.changes = []);
    const writes = (this.writes = []);
    const undefinedReads = (this.undefinedReads = []);
    const stepStarts: number[] = [];
    let end: Observation['end'] = 'finished';
    for (const step of steps) {
      stepStarts.push(this.clock);
      if (step.op === 'load') {
        this.ram?.load(step);
      } else if (step.op === 'drive') {
        this.model.pins[step.pin] = step.value;
        this.model.settle();
      } else if (step.op === 'wait') {
        this.run(step.clocks, 0, NEVER, witness);
      } else if (!this.run(step.limit, step.pin, step.value, witness)) {
        end = 'timeout';
        break;
      }
    }
    return { end, cycles: this.clock, stepStarts, changes, writes, undefinedReads };
  }

  /** Runs up to `clocks` clocks, and tells whether it stopped because one saw `value` on `pin`. */
  private run(clocks: number, pin: number, value: number, witness?: Witness): boolean {
    const { model, watched, seen, ramPins, ram } = this;
    const { pins } = model;
    const last = this.clock + clocks;
    let found = false;
    let clock = this.clock;
    for (; clock < last && !found; clock++) {
      witness?.beforeEdge(clock);
      found = pins[pin] === value;
      for (let index = 0; index < watched.length; index++) {
        const output = watched[index];
        if (pins[output] !== seen[output]) this.changes.push(clock, output, (seen[output] = pins[output]));
      }
      const data = ramPins && ram && pins[ramPins.enable] === 1 ? this.access(ram, ramPins, clock) : NEVER;
      model.rise();
      witness?.afterEdge(clock);
      if (ramPins && data !== NEVER) {
        pins[ramPins.dataIn] = data;
        model.settle();
        witness?.afterRead(clock);
      }
    }
    this.clock = clock;
    return found;
  }

  private access(ram: Ram, ramPins: RamPins, clock: number): number {
    const { pins } = this.model;
    const address = Math.max(pins[ramPins.address], UNDEFINED);
    if (pins[ramPins.write] === 1) {
      const byte = Math.max(pins[ramPins.dataOut], UNDEFINED);
      this.writes.push(clock, address, byte);
      ram.write(Math.max(address, 0), byte);
      return byte;
    }
    if (address === UNDEFINED) this.undefinedReads.push(clock);
    return ram.read(Math.max(address, 0));
  }
}
