import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkRequest, type DesignChoice } from '@shared/check-options';
import { messageIn } from '@shared/labs/memory-encoder';
import type { EngineName } from '@shared/labs/names';
import { runCheck } from '../src-main/check/run-check';
import { randomCase } from '../src-main/labs/memory-encoder/suite';
import { shippedFile } from '../src-main/system/paths';
import { poolSize, setPoolSize } from '../src-main/system/pool';
import { runTool } from '../src-main/system/run-tool';
import { withScratch } from '../src-main/system/scratch';
import { requireTool } from '../src-main/system/tools';
import { costOf } from './command';
import { COURSE_BENCH, courseBench, courseCases } from './course-bench';
import { seconds, type Benchmark, type Measurement } from './measure';

const CASES = 1000;
const builtin = 'single-fsm';
const sourceOf = (name: string): string => shippedFile('examples', 'memory-encoder', `${name}.vhd`);
const twin = sourceOf(builtin);

/** A whole check on one core, with its compiling and its judging. */
async function onOneCore(design: DesignChoice, engine: EngineName): Promise<number> {
  const size = poolSize();
  setPoolSize(1);
  try {
    return await seconds(async () => {
      const report = await runCheck(
        checkRequest(design, { suite: 'none', random: CASES, engines: [engine] }),
      );
      if (report.verdict !== 'pass' || report.engines[0].cases !== CASES)
        throw new Error('The design did not pass');
    });
  } finally {
    setPoolSize(size);
  }
}

function onCourseBench(source: string, afresh: boolean): Promise<number> {
  const messages = Array.from({ length: CASES }, (_, index) =>
    messageIn(randomCase('', 1, index).runs[0].ram, 0),
  );
  return withScratch(async (cwd) => {
    await writeFile(join(cwd, 'bench.vhd'), `${await readFile(source, 'utf8')}\n${courseBench}`);
    await writeFile(join(cwd, 'cases.txt'), courseCases(messages));
    const ghdl = requireTool('ghdl');
    return seconds(async () => {
      await runTool(ghdl, ['-a', '-fsynopsys', 'bench.vhd'], { cwd });
      const { stdout, stderr } = await runTool(
        ghdl,
        ['--elab-run', '-fsynopsys', COURSE_BENCH, '--ieee-asserts=disable', `-gafresh=${afresh}`],
        {
          cwd,
        },
      );
      if (!stdout.includes(`passed ${CASES}`))
        throw new Error(`The course-style bench failed: ${stdout}${stderr}`);
    });
  });
}

async function growth(engine: string, few: number): Promise<Measurement> {
  const flags = `--engine ${engine} --suite none --length 8 --random`.split(' ');
  const peak = async (count: number): Promise<number> =>
    (await costOf('check', `builtin:${builtin}`, ...flags, String(count))).megabytes;
  const [small, large] = [await peak(few), await peak(10 * few)];
  const detail = `${few} cases in ${Math.round(small)} MB, ${10 * few} in ${Math.round(large)} MB`;
  return {
    name: `Memory for ten times the cases, on ${engine}`,
    value: large / small,
    unit: 'times',
    atMost: 1.25,
    detail,
  };
}

export const run: Benchmark = async function* () {
  const cases = `${CASES} messages of random length, one core`;
  const time = (spent: number): string => `${spent.toFixed(2)} s`;
  for (const name of ['plain', builtin]) {
    const source = sourceOf(name);
    const ghdl = await onOneCore({ paths: [source] }, 'ghdl');
    for (const afresh of [true, false]) {
      const course = await onCourseBench(source, afresh);
      yield {
        name: `GHDL harness, on ${name}.vhd`,
        value: course / ghdl,
        unit: `times a course-style bench that ${afresh ? 'clears' : 'never clears'} its RAM`,
        atLeast: 2,
        detail: `${cases}: Banco ${time(ghdl)}, the bench ${time(course)}`,
      };
    }
    if (name !== builtin) continue;
    const model = await onOneCore({ builtin }, 'model');
    yield {
      name: `The model ${builtin}`,
      value: ghdl / model,
      unit: 'times GHDL on its twin',
      atLeast: 30,
      detail: `${cases}: model ${time(model)}, GHDL ${time(ghdl)}`,
    };
  }
  yield {
    name: 'Standard suite on the source',
    value: await seconds(() => costOf('check', twin, '--engine', 'ghdl')),
    unit: 's',
    atMost: 3,
    detail: `the whole command, on ${builtin}.vhd and ${poolSize()} cores`,
  };
  yield await growth('model', 200_000);
  yield await growth('ghdl', 4000);
};
