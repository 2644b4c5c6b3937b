import type { Witness } from '../../model/machine';
import type { Kernel } from './kernel';
import { LaneRam, type RamImage } from './lane-ram';
import { bitOf, isEmpty, laneRange, noLanes, setLanes, VECTOR_BYTES, WORDS, type Lanes } from './lanes';
import { PinLog } from './pin-log';

/** All that one lane carries from a script into the next. */
export interface LaneState {
  bits: Uint8Array;
  ram?: RamImage;
}

/** 128 copies of a design, each with its RAM, clocked together. */
export class Rack {
  readonly ram: LaneRam | undefined;
  readonly log: PinLog;
  /** Only these lanes are logged and reach their RAM. */
  readonly active: Lanes;
  /** The lanes whose logic never came to rest in the last clock. */
  readonly hung = noLanes();
  private readonly watched: number[];
  /** For each watched pin, its vectors at the clock before. */
  private readonly seen: Int32Array[];
  private readonly changed = noLanes();

  constructor(readonly kernel: Kernel) {
    const { words, layout, socket, ram, active } = kernel;
    this.watched = socket.pins.flatMap(({ watched }, pin) => (watched ? [pin] : []));
    this.seen = this.watched.map((pin) => new Int32Array(layout.pins[pin].vectors * WORDS));
    this.log = new PinLog(layout.pins, this.watched);
    this.ram = ram && new LaneRam(new Uint8Array(words.buffer, ram.cells));
    this.active = new Int32Array(words.buffer, active, WORDS);
  }

  powerOn(): void {
    const { words, startingHigh, active, run } = this.kernel;
    words.fill(0, 0, (active + VECTOR_BYTES) >> 2);
    for (const at of startingHigh) words.fill(-1, at >> 2, (at >> 2) + WORDS);
    this.ram?.clear();
    this.log.clear();
    run.start();
    // With every input still 0, as a simulator's first instant has them. An oscillation shows again at clock 0.
    run.low();
  }

  drive(lanes: Lanes, pin: number, value: number): void {
    const { words, layout } = this.kernel;
    const { at, width } = layout.pins[pin];
    for (let bit = 0; bit < width; bit++) setLanes(words, (at >> 2) + bit * WORDS, lanes, (value >> bit) & 1);
  }

  /** Plays one clock, and tells whether any lanes have `hung`. */
  tick(clock: number, witness?: Witness): boolean {
    const { run, followsData } = this.kernel;
    let hangs = this.fall();
    witness?.beforeEdge(clock);
    if (run.high() !== 0) hangs = this.noteHung(hangs);
    witness?.afterEdge(clock);
    this.logChanges(clock);
    if (this.ram && this.access(this.ram, clock)) {
      if (followsData && run.settleHigh() !== 0) hangs = this.noteHung(hangs);
      witness?.afterRead(clock);
    }
    return hangs;
  }

  save(lane: number): LaneState {
    const { words, layout } = this.kernel;
    return {
      bits: Uint8Array.from(layout.state, (at) => bitOf(words, at >> 2, lane)),
      ram: this.ram?.image(lane),
    };
  }

  restore(lane: number, { bits, ram }: LaneState): void {
    const { words, layout } = this.kernel;
    const lanes = laneRange(lane, lane + 1);
    layout.state.forEach((at, index) => setLanes(words, at >> 2, lanes, bits[index]));
    if (ram) this.ram?.load([lane], ram);
  }

  /** Opens a clock, and tells whether any lanes have `hung`. */
  private fall(): boolean {
    const { run, words, layout } = this.kernel;
    const late = layout.lateInputs;
    for (const [now, before] of late) {
      for (let word = 0; word < WORDS; word++) {
        const driven = words[(now >> 2) + word];
        words[(now >> 2) + word] = words[(before >> 2) + word];
        words[(before >> 2) + word] = driven;
      }
    }
    const hangs = run.low() !== 0 && this.noteHung(false);
    if (late.length === 0) return hangs;
    for (const [now, before] of late) {
      for (let word = 0; word < WORDS; word++) words[(now >> 2) + word] = words[(before >> 2) + word];
    }
    return run.settleLow() === 0 ? hangs : this.noteHung(hangs);
  }

  private noteHung(already: boolean): boolean {
    const { words, layout } = this.kernel;
    if (!already) this.hung.fill(0);
    for (let word = 0; word < WORDS; word++)
      this.hung[word] |= words[(layout.unsettled >> 2) + word] & this.active[word];
    return !isEmpty(this.hung);
  }

  private logChanges(clock: number): void {
    const { words, layout } = this.kernel;
    const { watched, changed, active } = this;
    for (let index = 0; index < watched.length; index++) {
      const at = layout.pins[watched[index]].at >> 2;
      const seen = this.seen[index];
      let any = clock === 0 ? -1 : 0;
      for (let word = 0; word < seen.length; word++) any |= seen[word] ^ words[at + word];
      if (any === 0) continue;
      changed.fill(clock === 0 ? -1 : 0);
      for (let word = 0; word < seen.length; word++) {
        changed[word % WORDS] |= seen[word] ^ words[at + word];
        seen[word] = words[at + word];
      }
      for (let word = 0; word < WORDS; word++) changed[word] &= active[word];
      if (!isEmpty(changed)) this.log.change(clock, watched[index], changed, words);
    }
  }

  /** Serves each group of lanes that agree on the address, and tells whether there was any. */
  private access(ram: LaneRam, clock: number): boolean {
    const { run, words, ram: places } = this.kernel;
    let address = run.firstGroup();
    if (address < 0 || !places) return false;
    for (let logged = false; address >= 0; address = run.nextGroup()) {
      if (run.serve(places.cells + ram.row(address)) === 0) continue;
      if (!logged) this.log.data(words, places.written >> 2);
      logged = true;
      ram.blank = false;
      this.log.write(clock, address, words, places.writers >> 2);
    }
    return true;
  }
}
