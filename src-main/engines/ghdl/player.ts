// The `ghdl` engine: the user's VHDL as written, nine-valued.
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { toProblem } from '@shared/problem';
import type { Observation, Script, Socket, Wiring } from '@shared/simulation';
import { readVcdSignals } from '../../formats/vcd/recording';
import type { HdlDesign } from '../../hdl/design';
import { removeScratch } from '../../system/scratch';
import type { Player } from '../player';
import { Batch } from './batch';
import { buildHarness, type Build } from './build';
import { launch, type Stretch } from './launch';
import { guardLoops } from './loop-guard';
import { addProbes } from './probes';
import { designSignals } from './recording';
import { integerSubtypes, widenRanges } from './widen';

/** Plain data. Everything that the engine writes goes under `folder`, which is its caller's to remove. */
export interface GhdlRig {
  design: HdlDesign;
  socket: Socket;
  wiring: Wiring;
  folder: string;
  build: Build;
}

export async function prepareGhdl(
  design: HdlDesign,
  socket: Socket,
  wiring: Wiring,
  folder: string,
  signal?: AbortSignal,
): Promise<GhdlRig> {
  const build = await buildHarness(design, socket, wiring, await mkdtemp(join(folder, 'build-')), signal);
  return { design, socket, wiring, folder, build };
}

const rewritten = (design: HdlDesign, rewrite: (text: string) => string): HdlDesign => ({
  ...design,
  files: design.files.map((file) => ({ ...file, text: rewrite(file.text) })),
});

function widened(design: HdlDesign): HdlDesign {
  const subtypes = integerSubtypes(design.files.map(({ text }) => text));
  return rewritten(design, (text) => widenRanges(text, subtypes));
}

const stopped = ({ end }: Observation): boolean => end === 'aborted' || end === 'hung';

async function lastOf(observations: AsyncIterable<Observation>): Promise<Observation> {
  let last: Observation | undefined;
  for await (const observation of observations) last = observation;
  if (!last) throw new Error('A launch played no script');
  return last;
}

/** A worker plays share after share of one design, and builds its widened copy only once. */
let lastWide: { of: string; build: Build | undefined } | undefined;

export class GhdlPlayer implements Player {
  constructor(private readonly rig: GhdlRig) {}

  async *play(scripts: Iterable<Script>, signal: AbortSignal): AsyncGenerator<Observation> {
    const rest: Iterator<Script, undefined> = scripts[Symbol.iterator]();
    let { build } = this.rig;
    for (let first = rest.next().value; first;) {
      const batch = new Batch(this.rig.folder);
      try {
        first = batch.fill(first, rest, build.slots, signal);
        // After an abort the next launch starts at the following script, or wherever its chain began.
        for (let next = 0, from = 0; next < batch.size;) {
          let index = from;
          for await (const seen of launch(build, batch.stretch(from, batch.size), signal)) {
            if (index++ < next) continue;
            next = index;
            if (!stopped(seen)) {
              yield seen;
              continue;
            }
            const start = Math.max(from, batch.powerOnBefore(next - 1));
            const settled = await this.settle(seen, build, batch.stretch(start, next), signal);
            build = settled.build;
            from = stopped(settled.observation) ? next : batch.powerOnBefore(next);
            yield settled.observation;
          }
        }
      } finally {
        batch.remove();
      }
    }
  }

  async record(script: Script, signal: AbortSignal): ReturnType<Player['record']> {
    const { design, socket, wiring, folder } = this.rig;
    const observation = await lastOf(this.play([script], signal));
    const wide = (observation.overflow ?? observation.abort) && (await this.wideBuild(signal));
    const source = wide ? widened(design) : design;
    const probed = addProbes(source);
    // A source too unusual for the probes is recorded without them.
    const build =
      (await this.variant(probed.design, signal)) ??
      (await prepareGhdl(source, socket, wiring, folder, signal)).build;
    const batch = new Batch(folder);
    try {
      const played = observation.end === 'hung' ? upTo(script, observation) : script;
      batch.fill(played, ([] as Script[]).values(), 1, signal);
      await lastOf(launch(build, { ...batch.stretch(0, 1), vcdName: 'replay.vcd' }, signal));
      const dumped = await readVcdSignals(join(build.folder, 'replay.vcd')).catch((error: unknown) => {
        // A simulation that dies in its first instant has dumped nothing.
        if (stopped(observation)) return [];
        throw error;
      });
      const endPs = (observation.cycles + Number(stopped(observation))) * socket.periodPs;
      const signals = designSignals(dumped, probed.probes, socket, wiring);
      return { observation, recording: { periodPs: socket.periodPs, endPs, signals } };
    } finally {
      batch.remove();
      await removeScratch(build.folder);
    }
  }

  /** Plays again the script that stopped a launch, to get past an integer's bound or to place the stop exactly. */
  private async settle(
    { end, abort }: Observation,
    build: Build,
    stretch: Stretch,
    signal: AbortSignal,
  ): Promise<{ observation: Observation; build: Build }> {
    const overflowed = build === this.rig.build && abort?.message.includes('bound check');
    const wide = overflowed ? await this.wideBuild(signal) : undefined;
    const retried = wide && (await lastOf(launch(wide, stretch, signal)));
    if (retried && !stopped(retried)) return { observation: { ...retried, overflow: abort }, build: wide };
    const telling = end === 'hung' ? await this.guardedBuild(build, signal) : wide;
    return {
      observation: await lastOf(launch(telling ?? build, { ...stretch, careful: true }, signal)),
      build,
    };
  }

  private guardedBuild(like: Build, signal: AbortSignal): Promise<Build | undefined> {
    const { design, build } = this.rig;
    return this.variant(rewritten(like === build ? design : widened(design), guardLoops), signal);
  }

  private async wideBuild(signal: AbortSignal): Promise<Build | undefined> {
    const of = this.rig.build.folder;
    if (lastWide?.of !== of) lastWide = { of, build: await this.variant(widened(this.rig.design), signal) };
    return lastWide.build;
  }

  /** Builds a rewritten copy of the design, if it compiles. */
  private async variant(design: HdlDesign, signal: AbortSignal): Promise<Build | undefined> {
    const { socket, wiring, folder } = this.rig;
    try {
      return (await prepareGhdl(design, socket, wiring, folder, signal)).build;
    } catch (error) {
      if (toProblem(error).kind === 'design') return undefined;
      throw error;
    }
  }
}

/** The script as far as it got, since a simulation that has to be killed loses its dump. */
function upTo({ steps }: Script, { stepStarts, cycles }: Observation): Script {
  const last = Math.max(0, stepStarts.length - 1);
  return { steps: [...steps.slice(0, last), { op: 'wait', clocks: cycles - (stepStarts[last] ?? 0) }] };
}
