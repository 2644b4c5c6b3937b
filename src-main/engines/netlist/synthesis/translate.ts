import { netlistSays } from '@shared/messages/netlist';
import type { HdlDesign } from '../../../hdl/design';
import { fromVerilog } from './from-verilog';
import { fromVhdl } from './from-vhdl';
import type { Translation } from './translation';
import { Unsupported } from './unsupported';
import { refuseLenience, verilogError } from './verilog-errors';
import { withUserNames } from './vhdl-names';
import { RESULT, runYosys, yosysError, type YosysOutcome } from './yosys';
import type { YosysModule } from './yosys-json';

/** Commands that leave one flat module of word-wide cells, with nothing optimized, so that `z` and names survive. */
function elaboration({ read, top }: Translation): string[] {
  return [
    ...read,
    `hierarchy -check -top ${top}`,
    'proc -noopt -norom',
    'setattr -set own 2 t:$dlatch t:$*dff* %u %co:+[Q] w:* %i',
    'setattr -mod -unset keep_hierarchy',
    'setattr -unset keep_hierarchy',
    'flatten',
    // A memory's initial values must have come down to constants.
    'opt_clean m:* %m',
    'memory_collect',
    'memory_map',
  ];
}

/** Has Yosys elaborate a translation and then run these commands. */
export function elaborate(
  translation: Translation,
  commands: string[],
  signal: AbortSignal,
): Promise<YosysOutcome> {
  return runYosys(
    { ...translation, commands: [...elaboration(translation), ...commands, `write_json ${RESULT}`] },
    signal,
  );
}

export interface Elaborated {
  translation: Translation;
  module: YosysModule;
  /** Yosys's version. */
  yosys: string;
}

export function readResult(translation: Translation, json: string): Elaborated {
  const { creator, modules } = JSON.parse(json) as { creator: string; modules: Record<string, YosysModule> };
  const module = Object.values(modules).find(({ attributes }) => attributes.top) ?? modules[translation.top];
  return { translation, module, yosys: /\d\S*/.exec(creator)?.[0] ?? creator };
}

async function elaborateVerilog(design: HdlDesign, signal: AbortSignal): Promise<Elaborated> {
  const logs: string[] = [];
  for (const systemVerilog of [false, true]) {
    const translation = await fromVerilog(design, systemVerilog);
    const { log, result } = await elaborate(translation, [], signal);
    logs.push(log);
    if (result === undefined) continue;
    const elaborated = readResult(translation, result);
    refuseLenience(design, log, elaborated.module);
    return elaborated;
  }
  // The dialect that got further is the one that the source is written in.
  const [older, newer] = logs.map((log) => yosysError(log).line ?? Infinity);
  const log = logs[newer > older ? 1 : 0];
  if (log.includes('ERROR: ') && !/ERROR: Assert/.test(log)) throw verilogError(design, log);
  throw new Unsupported(netlistSays.yosysFailed({ reason: yosysError(log).message }));
}

/** Throws a design error for a source that does not compile, and `Unsupported` where the tools are at fault. */
export async function translate(design: HdlDesign, signal: AbortSignal): Promise<Elaborated> {
  if (design.language === 'verilog') return elaborateVerilog(design, signal);
  const translation = await fromVhdl(design, signal);
  const { log, result } = await elaborate(translation, [], signal);
  if (result !== undefined) return readResult(translation, result);
  throw new Unsupported(netlistSays.yosysRefused({ reason: withUserNames(yosysError(log).message) }));
}
