import { availableParallelism } from 'node:os';
import { checkRequest } from '@shared/check-options';
import type { EngineName } from '@shared/labs/names';
import { siftCasesTask } from '../src-main/check/netlist/sift-cases.task';
import { playCasesTask } from '../src-main/check/play-cases.task';
import { neverCancelled, sessionOn } from '../src-main/check/session';
import { subjectOf, type Subject } from '../src-main/check/subject';
import { messageAt, randomMessages } from '../src-main/labs/memory-encoder/messages';
import { shippedFile } from '../src-main/system/paths';
import { makeScratch, removeScratch } from '../src-main/system/scratch';
import { costOf } from './command';
import { seconds, type Benchmark, type Measurement } from './measure';
import { verilate, type Rate } from './verilator';

const sourceOf = (name: string): string => shippedFile('examples', 'memory-encoder', `${name}.vhd`);
const DESIGN = sourceOf('single-fsm');
const CASES = 10_000;
/** GHDL plays only the first cases, which tell its rate. */
const GHDL_CASES = 256;
const signal = neverCancelled();

const perSecond = ({ clocks, seconds: taken }: Rate): number => clocks / taken;
const millions = (rate: Rate): string =>
  `${Number((perSecond(rate) / 1e6).toPrecision(3))} million clocks a second`;

/** One worker's work, on this thread: making the cases, playing them and judging them by every rule. */
async function rateOf(subject: Subject, engine: EngineName, length: number | undefined): Promise<Rate> {
  const [task, count, runs] = engine === 'ghdl' ? [playCasesTask, GHDL_CASES, 1] : [siftCasesTask, CASES, 3];
  const session = await sessionOn(subject, engine, signal);
  const share = {
    station: session.station,
    recipe: { suite: 'none', seed: 1, random: CASES, length } as const,
    slices: [{ group: 'random', from: 0, to: count }],
  };
  let clocks = 0;
  const play = async (): Promise<void> => {
    const tally = await task.run(share, { signal, progress: () => undefined });
    if (tally.failures.size > 0) throw new Error(`The design fails on ${engine}`);
    clocks = tally.cycles;
  };
  const taken = await seconds(play, runs).finally(() => session.close());
  return { seconds: taken, clocks };
}

async function* engines(name: string, folder: string): AsyncIterable<Measurement> {
  const subject = await subjectOf(checkRequest({ paths: [sourceOf(name)] }), signal);
  const playVerilated = await verilate(await subject.hdl(), folder);
  for (const length of [255, undefined]) {
    const messages = randomMessages(1, length);
    const ours = await rateOf(subject, 'netlist', length);
    const verilator = await playVerilated(
      Array.from({ length: CASES }, (_, index) => messageAt(messages, index)),
    );
    if (verilator.clocks !== ours.clocks) throw new Error('Verilator has not played the same clocks');
    const ghdl = await rateOf(subject, 'ghdl', length);
    for (const [peer, rate, target] of [
      ['Verilator', verilator, 10],
      ['GHDL', ghdl, 300],
    ] as const) {
      yield {
        name: `One core, ${length ? `messages of ${length} bytes` : 'mixed lengths'}`,
        value: perSecond(ours) / perSecond(rate),
        unit: `times ${peer}`,
        atLeast: length && target,
        detail: `${name}: netlist ${millions(ours)} with all rules, ${peer} ${millions(rate)}`,
      };
    }
  }
}

async function command(flags: string): Promise<{ taken: number; megabytes: number; cases: number }> {
  const { seconds: taken, megabytes, stdout } = await costOf('check', DESIGN, '--json', ...flags.split(' '));
  const { engines: ran } = JSON.parse(stdout) as { engines: { cases: number }[] };
  return { taken, megabytes, cases: ran[ran.length - 1].cases };
}

async function* commands(): AsyncIterable<Measurement> {
  const long = `--suite none --random ${CASES} --length 255`;
  const [ours, ghdl] = [await command(`${long} --engine netlist`), await command(`${long} --engine ghdl`)];
  yield {
    name: 'A whole command, cold cache',
    value: ghdl.taken / ours.taken,
    unit: 'times --engine ghdl',
    atLeast: 10,
    detail: `${long}: netlist ${ours.taken.toFixed(1)} s, ghdl ${ghdl.taken.toFixed(1)} s`,
  };
  const { taken, megabytes, cases } = await command('--suite deep');
  const detail = `${cases.toLocaleString('en')} cases on ${availableParallelism()} cores, cold cache`;
  yield { name: 'The deep suite', value: taken, unit: 's', atMost: 30, detail };
  yield { name: 'The deep suite, peak memory', value: megabytes, unit: 'MB', atMost: 500, detail };
}

export const run: Benchmark = async function* () {
  for (const name of ['single-fsm', 'pipelined']) {
    const folder = makeScratch();
    try {
      yield* engines(name, folder);
    } finally {
      await removeScratch(folder);
    }
  }
  yield* commands();
};
