import type { CheckOptions } from '@shared/check-options';
import type { LabCase, LabName } from '@shared/labs/names';
import type { Fault, Replay, Severity } from '@shared/report';
import type { Observation, Script } from '@shared/simulation';
import type { Player } from '../engines/player';
import { labNamed } from '../labs';
import { commonRules, overflowFault } from '../labs/common-rules';
import type { Lab } from '../labs/lab';
import { playerFor, type Rig } from './engines';

/** All that a worker needs to play and judge cases, as plain data. */
export interface StationData {
  lab: LabName;
  rig: Rig;
  setup: unknown;
  grades: CheckOptions['rules'];
}

export function severityOf(
  rule: string,
  lab: Lab | undefined,
  grades: CheckOptions['rules'],
): Severity | 'off' {
  return grades[rule] ?? lab?.rules[rule] ?? commonRules[rule] ?? 'error';
}

/** Faults with the same key are one finding. */
export const keyOf = ({ rule, key = '' }: Fault): string => `${rule} ${key}`;

/** After this many cases that end badly, the rest would take long and show nothing new. A hang is that many at once. */
export const PATIENCE = 16;
export const strainOf = ({ end }: Observation): number =>
  end === 'finished' ? 0 : end === 'hung' ? PATIENCE : 1;

export async function playAll(
  player: Player,
  scripts: Script[],
  signal: AbortSignal,
): Promise<Observation[]> {
  const observations: Observation[] = [];
  for await (const observation of player.play(scripts, signal)) {
    observations.push(observation);
    // Each hang takes seconds to be sure of, and one is enough to fail a design.
    if (observation.end === 'hung') break;
  }
  return scripts.map(
    (_, index) => observations[index] ?? { ...observations[observations.length - 1], stepStarts: [] },
  );
}

/** A lab and a design on an engine, inside a worker. */
export class Station {
  readonly lab: Lab;
  readonly player: Player;

  constructor(
    readonly data: StationData,
    readonly signal: AbortSignal,
  ) {
    this.lab = labNamed(data.lab);
    this.player = playerFor(data.rig);
  }

  isError(fault: Fault): boolean {
    return severityOf(fault.rule, this.lab, this.data.grades) === 'error';
  }

  /** The first error and the warnings, each once. Later errors most likely follow from the first. */
  judge(testCase: LabCase, observation: Observation): Fault[] {
    const faults = this.lab.judge(testCase, observation, this.data.setup);
    if (observation.overflow) faults.push(overflowFault(observation.overflow));
    if (faults.length === 0) return faults;
    const firstError = faults.find((fault) => this.isError(fault));
    return faults.filter((fault, index) => {
      const severity = severityOf(fault.rule, this.lab, this.data.grades);
      if (severity !== 'warning') return fault === firstError;
      return faults.findIndex((other) => keyOf(other) === keyOf(fault)) === index;
    });
  }

  /** Plays cases as a stream. Each is made twice rather than kept, since a soak may have millions. */
  async *try(
    count: number,
    at: (index: number) => LabCase,
  ): AsyncGenerator<{ testCase: LabCase; observation: Observation; faults: Fault[] }> {
    const { lab, data } = this;
    let latest = { index: -1, testCase: { name: '' } };
    function* scripts(): Generator<Script> {
      for (let index = 0; index < count; index++) {
        latest = { index, testCase: at(index) };
        yield lab.script(latest.testCase, data.setup);
      }
    }
    let index = 0;
    for await (const observation of this.player.play(scripts(), this.signal)) {
      const testCase = latest.index === index ? latest.testCase : at(index);
      index++;
      yield { testCase, observation, faults: this.judge(testCase, observation) };
    }
  }

  async replay(testCase: LabCase): Promise<Replay> {
    const { lab, data } = this;
    const { engine, socket, wiring } = data.rig;
    const script = lab.script(testCase, data.setup);
    const { observation, recording } = await this.player.record(script, this.signal);
    const transactions = lab.transactions?.(testCase, observation, recording, data.setup) ?? [];
    const faults = this.judge(testCase, observation);
    return {
      lab: lab.name,
      engine,
      case: testCase,
      socket,
      wiring,
      script,
      observation,
      faults,
      transactions,
      recording,
    };
  }
}
