// The targets and options that say how a design is checked, for every command that checks one.
import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  chains,
  checkRequest,
  grades,
  suites,
  type CheckOptions,
  type CheckRequest,
} from '@shared/check-options';
import { engineNames, labNames } from '@shared/labs/names';
import { verbatim } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import { collect, wholeNumber } from './command';

export interface CheckFlags extends Partial<Omit<CheckOptions, 'pins' | 'rules' | 'engines' | 'clockPs'>> {
  pin?: CheckOptions['pins'];
  rule?: CheckOptions['rules'];
  engine?: CheckOptions['engines'];
  clock?: number;
  cases?: string[];
  case?: string[];
}

function pairs(shape: string, values?: readonly string[]) {
  return (pair: string, earlier: Record<string, string> = {}): Record<string, string> => {
    const [, name, value] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!name || (values && !values.includes(value))) throw new InvalidArgumentError(`It takes ${shape}.`);
    return { ...earlier, [name]: value };
  };
}

const picoseconds = { ps: 1, ns: 1e3, us: 1e6, µs: 1e6, ms: 1e9 };
const hertz = { khz: 1e3, mhz: 1e6, ghz: 1e9 };

function period(words: string): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-zµ]+)$/.exec(words.trim().toLowerCase()) ?? [];
  const ps = Math.round(
    Object.hasOwn(hertz, unit)
      ? 1e12 / (Number(number) * hertz[unit as keyof typeof hertz])
      : Number(number) * picoseconds[unit as keyof typeof picoseconds],
  );
  if (ps >= 10 && ps <= 1e9) return ps;
  throw new InvalidArgumentError('It takes a period from 10ps to 1ms with its unit, such as 15ns.');
}

export function ruleOption(): Option {
  const parse = pairs('ID=error, ID=warning or ID=off', grades);
  return new Option('--rule <id=grade>', 'regrade a rule as error, warning or off; repeatable').argParser(
    parse,
  );
}

/** The options that tell which design is meant and how it is plugged in. */
export function addDesignOptions(command: Command): Command {
  return command
    .addOption(new Option('--lab <name>', "the lab, if the design's ports do not tell").choices(labNames))
    .option('--top <entity>', 'the top level, if there are several')
    .option('--pin <role=port>', 'the port for a pin; repeatable', pairs('ROLE=PORT'));
}

export function addCheckOptions(command: Command): Command {
  const engine = new Option(
    '--engine <name>',
    'repeatable; by default model for a built-in design, ghdl then netlist for VHDL',
  );
  return addDesignOptions(command)
    .addOption(new Option('--suite <name>', 'the generated cases; standard by default').choices(suites))
    .option('--cases <file>', 'add the cases in a file; repeatable', collect)
    .option('--case <name>', 'run only the case of this name; repeatable', collect)
    .option('--random <n>', 'add this many random cases', wholeNumber(0, 1e9))
    .option('--length <n>', 'the length of each random case', wholeNumber(0, 1e6))
    .option('--seed <n>', 'the seed of all randomness; 1 by default', wholeNumber(0, 0xffffffff))
    .addOption(
      new Option('--chain <how>', 'run the random cases one after another, as a soak').choices(chains),
    )
    .addOption(
      engine.choices(engineNames).argParser((name: string, earlier?: string[]) => {
        if (engineNames.some((known) => known === name)) return collect(name, earlier);
        throw new InvalidArgumentError(`Allowed choices are ${engineNames.join(', ')}.`);
      }),
    )
    .addOption(ruleOption())
    .option('--clock <period>', 'the clock period, such as 15ns', period)
    .option('--crc-model <name>', 'the CRC that the crc-spi lab expects')
    .option(
      '--latency <clocks>',
      "the recursive encoder's latency, instead of finding it by trial",
      wholeNumber(0, 64),
    )
    .addOption(
      new Option('--reset-active <level>', "the reset's polarity, instead of finding it by trial").choices([
        'high',
        'low',
      ]),
    );
}

/** Only what the flags set, so that it can lie over a project's settings. */
export function optionsFrom(flags: CheckFlags): Partial<CheckRequest> {
  const { lab, top, suite, random, length, seed, chain, crcModel, latency, resetActive } = flags;
  const options: Partial<CheckRequest> = {
    ...{ lab, top, suite, random, length, seed, chain, crcModel, latency, resetActive },
    ...{ pins: flags.pin, rules: flags.rule, engines: flags.engine, clockPs: flags.clock },
    ...{ caseFiles: flags.cases, only: flags.case },
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

export const isProject = (target: string): boolean => extname(target).toLowerCase() === '.banco';

/** A target is a project, `builtin:NAME`, or HDL files and folders. */
export async function requestFrom(targets: string[], flags: CheckFlags): Promise<CheckRequest> {
  const options = optionsFrom(flags);
  const alone = targets.find((target) => isProject(target) || target.startsWith('builtin:'));
  if (alone === undefined) return checkRequest({ paths: targets }, options);
  if (targets.length > 1)
    throw inputError(verbatim(`${alone} is a whole design, so it must be the only target.`));
  if (!isProject(alone)) return checkRequest({ builtin: alone.slice('builtin:'.length) }, options);
  const [{ openProject }, { requestOf }] = await Promise.all([
    import('../projects/file'),
    import('../projects/request'),
  ]);
  const saved = requestOf(await openProject(alone));
  if (options.lab && options.lab !== saved.lab) {
    throw inputError(verbatim(`The project is for the lab ${saved.lab}, not ${options.lab}.`), {
      file: alone,
    });
  }
  return {
    ...saved,
    ...options,
    pins: { ...saved.pins, ...options.pins },
    rules: { ...saved.rules, ...options.rules },
  };
}
