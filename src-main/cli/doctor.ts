import { toProblem } from '@shared/problem';
import { version } from '../../package.json';
import { ghdlVersion } from '../engines/ghdl/compile';
import { cacheFolder } from '../system/paths';
import { poolSize } from '../system/pool';
import { settingsFile } from '../system/settings';
import { findTool, howToInstall, tools, type ToolName } from '../system/tools';
import { colours, plainLine, print, printJson } from './terminal';

const purposes: Record<ToolName, string> = {
  ghdl: 'checks VHDL; built-in designs and Verilog work without it',
  yosys: 'only for speed: Banco has a Yosys of its own',
  socat: 'only for "banco board virtual"',
  openocd: "only to program the board's microcontroller",
  STM32_Programmer_CLI: "only to program the board's microcontroller",
  openFPGALoader: 'only to load an FPGA through a JTAG cable',
  quartus_pgm: 'only to load an FPGA through a JTAG cable',
};

interface ToolState {
  name: ToolName;
  found: boolean;
  purpose: string;
  path?: string;
  version?: string;
  /** Why the program at `path` is of no use. */
  problem?: string;
  install?: string;
}

/** Only GHDL is run: a programmer may look for its hardware even when asked for its version. */
async function examine(name: ToolName, signal: AbortSignal): Promise<ToolState> {
  const path = findTool(name);
  const purpose = purposes[name];
  const missing = { name, found: false, purpose, path, install: howToInstall(name).en };
  if (!path) return missing;
  try {
    return {
      name,
      found: true,
      purpose,
      path,
      version: name === 'ghdl' ? await ghdlVersion(path, signal) : undefined,
    };
  } catch (error) {
    signal.throwIfAborted();
    return { ...missing, problem: toProblem(error).text.en };
  }
}

function toolLines({ name, found, purpose, path, version = '', problem, install }: ToolState): string[] {
  const state = found ? 'found' : problem ? 'broken' : 'missing';
  const tint = found ? colours.green : name === 'ghdl' ? colours.red : colours.dim;
  const head = `${tint(state.padEnd(9))}${tools[name].title.padEnd(21)}`;
  if (found) return [head + plainLine(`${path} ${version}`.trim())];
  return [head + plainLine(problem ?? purpose), ' '.repeat(30) + plainLine(install ?? '')];
}

export async function printDoctor(json: boolean, signal: AbortSignal): Promise<void> {
  const states = await Promise.all((Object.keys(tools) as ToolName[]).map((name) => examine(name, signal)));
  const [node, cores, settings, cache] = [process.versions.node, poolSize(), settingsFile(), cacheFolder()];
  if (json) return printJson({ version, node, cores, settings, cache, tools: states });
  print(
    [
      `Banco ${version}, Node ${node}, ${process.platform} ${process.arch}, cores in use: ${cores}\n`,
      ...states.flatMap(toolLines),
      `\nSettings: ${plainLine(settings)}`,
      `Cache:    ${plainLine(cache)}`,
    ].join('\n'),
  );
}
