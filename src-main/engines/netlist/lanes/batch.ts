import { FLOATING, UNDEFINED, type Observation, type Script, type Step } from '@shared/simulation';
import type { Witness } from '../../model/machine';
import { isEmpty, listLanes, noLanes, overlap, setLanes, takeLanes, WORDS, type Lanes } from './lanes';
import type { RamImage } from './lane-ram';
import type { Rack } from './rack';

/** One script for a set of lanes. */
export interface Job {
  script: Script;
  lanes: Lanes;
  /** Called after each of its `load` steps, to give each lane data of its own. */
  onLoad?(lanes: readonly number[]): void;
  /** Called at the clock where these lanes end. */
  onEnd?(lanes: Lanes): void;
}

/** The lanes that wait for one value on one pin. */
interface Awaited {
  pin: number;
  value: number;
  lanes: Lanes;
}

/** Lanes of one job that have kept in step. It splits when only some of them see what they wait for. */
export interface Cohort extends Pick<Observation, 'cycles'> {
  job: Job;
  lanes: Lanes;
  /** The clock at which each step began, with room for those to come. */
  stepStarts: number[];
  begun: number;
  /** The clock at which the step under way is over, or times out. */
  due: number;
  awaited?: Awaited;
  end?: Observation['end'];
}

const CLOCKS_BETWEEN_LOOKS = 0xfff;
/** When a cohort that has ended is due. Unlike Infinity, V8 keeps it unboxed. */
const NEVER = 2 ** 30 - 1;

/** Plays jobs side by side on a rack, all from clock 0. */
export class Batch {
  readonly cohorts: Cohort[];
  private readonly awaited: Awaited[] = [];
  private readonly found = noLanes();
  private clock = 0;
  private nextDue = 0;

  constructor(
    private readonly rack: Rack,
    jobs: readonly Job[],
  ) {
    this.cohorts = jobs.map((job) => ({
      job,
      lanes: job.lanes.slice(),
      stepStarts: new Array<number>(job.script.steps.length),
      begun: 0,
      due: 0,
      cycles: 0,
      awaited: undefined,
      end: undefined,
    }));
    for (const { lanes } of jobs) setLanes(rack.active, 0, lanes, 1);
  }

  play(signal: AbortSignal, witness?: Witness): this {
    const { rack, awaited } = this;
    for (;;) {
      if (this.clock >= this.nextDue && !this.advance()) return this;
      if ((this.clock & CLOCKS_BETWEEN_LOOKS) === 0) signal.throwIfAborted();
      if (rack.tick(this.clock, witness)) this.among(rack.hung, (cohort) => this.finish(cohort, 'hung'));
      this.clock++;
      for (let index = 0; index < awaited.length; index++) this.look(awaited[index]);
    }
  }

  /** Valid until the rack is next powered on. A netlist has two values, so no address is undefined. */
  observation({ end = 'finished', cycles, stepStarts, begun }: Cohort, lane: number): Observation {
    const { log } = this.rack;
    const observation = {
      end,
      cycles,
      stepStarts: begun === stepStarts.length ? stepStarts : stepStarts.slice(0, begun),
      changes: log.changes(lane),
      writes: log.writes(lane),
      undefinedReads: [],
    };
    return end === 'hung'
      ? { ...observation, abort: { message: 'signals keep changing within one instant' } }
      : observation;
  }

  /** Moves on the cohorts whose time has come, and tells whether any is still running. */
  private advance(): boolean {
    const { cohorts, clock } = this;
    let nextDue = NEVER;
    for (let index = 0; index < cohorts.length; index++) {
      const cohort = cohorts[index];
      if (cohort.due <= clock) this.proceed(cohort);
      if (cohort.due < nextDue) nextDue = cohort.due;
    }
    this.nextDue = nextDue;
    return !isEmpty(this.rack.active);
  }

  /** Begins steps until one takes time. */
  private proceed(cohort: Cohort): void {
    if (cohort.end) return;
    if (cohort.awaited) return this.finish(cohort, 'timeout');
    const { clock, rack } = this;
    const { stepStarts, lanes, job } = cohort;
    const { steps } = job.script;
    while (cohort.due <= clock) {
      if (cohort.begun === steps.length) return this.finish(cohort, 'finished');
      const step = steps[cohort.begun];
      stepStarts[cohort.begun++] = clock;
      if (step.op === 'drive') rack.drive(lanes, step.pin, step.value);
      else if (step.op === 'wait') cohort.due = clock + step.clocks;
      else if (step.op === 'load') this.load(cohort, step);
      else if (step.limit > 0) this.await(cohort, step);
      else return this.finish(cohort, 'timeout');
    }
  }

  private load({ lanes, job }: Cohort, image: RamImage): void {
    const listed = listLanes(lanes);
    this.rack.ram?.load(listed, image);
    job.onLoad?.(listed);
  }

  private await(cohort: Cohort, { pin, value, limit }: Extract<Step, { op: 'until' }>): void {
    let awaited = this.awaited.find((each) => each.pin === pin && each.value === value);
    if (!awaited) this.awaited.push((awaited = { pin, value, lanes: noLanes() }));
    setLanes(awaited.lanes, 0, cohort.lanes, 1);
    cohort.awaited = awaited;
    cohort.due = this.clock + limit;
  }

  private finish(cohort: Cohort, end: Observation['end']): void {
    this.release(cohort);
    cohort.end = end;
    cohort.due = NEVER;
    cohort.cycles = this.clock;
    setLanes(this.rack.active, 0, cohort.lanes, 0);
    cohort.job.onEnd?.(cohort.lanes);
  }

  /** Ends the step under way. */
  private release(cohort: Cohort): void {
    if (cohort.awaited) setLanes(cohort.awaited.lanes, 0, cohort.lanes, 0);
    cohort.awaited = undefined;
    cohort.due = this.clock;
    this.nextDue = Math.min(this.nextDue, this.clock);
  }

  /** Releases the lanes whose pin had the value at the clock just played. */
  private look(awaited: Awaited): void {
    const { pin, value, lanes } = awaited;
    if (isEmpty(lanes)) return;
    const { words, layout } = this.rack.kernel;
    const { at, width, vectors } = layout.pins[pin];
    const { found } = this;
    for (let word = 0; word < WORDS; word++) {
      let same = -1;
      let someFloat = 0;
      let allFloat = vectors > width ? -1 : 0;
      for (let bit = 0; bit < width; bit++)
        same &= words[(at >> 2) + bit * WORDS + word] ^ (((value >> bit) & 1) - 1);
      for (let bit = width; bit < vectors; bit++) {
        someFloat |= words[(at >> 2) + bit * WORDS + word];
        allFloat &= words[(at >> 2) + bit * WORDS + word];
      }
      found[word] =
        lanes[word] &
        (value === FLOATING ? allFloat : value === UNDEFINED ? someFloat & ~allFloat : same & ~someFloat);
    }
    if (!isEmpty(found)) this.among(found, (cohort) => this.release(cohort));
  }

  /** Acts on just these running lanes, splitting the cohorts that have others too. */
  private among(lanes: Lanes, act: (cohort: Cohort) => void): void {
    for (let index = this.cohorts.length - 1; index >= 0; index--) {
      let cohort = this.cohorts[index];
      const share = overlap(cohort.lanes, lanes, 0);
      if (share === 'none') continue;
      if (share === 'some') {
        cohort = { ...cohort, lanes: takeLanes(cohort.lanes, lanes, 0), stepStarts: [...cohort.stepStarts] };
        this.cohorts.push(cohort);
      }
      act(cohort);
    }
  }
}
