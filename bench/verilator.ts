import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeMessage } from '@shared/labs/memory-encoder';
import { translate } from '../src-main/engines/netlist/synthesis/translate';
import type { HdlDesign } from '../src-main/hdl/design';
import { runTool } from '../src-main/system/run-tool';
import { findOnPath } from '../src-main/system/tools';
import harness from './verilator-peer.cpp?raw';

export interface Rate {
  seconds: number;
  clocks: number;
}

const RUNS = 3;
const FASTEST =
  '-O3 --x-assign fast --x-initial fast --noassert -MAKEFLAGS OPT_FAST=-O3 -MAKEFLAGS OPT_GLOBAL=-O3';

/** Builds the Verilog that Yosys reads for this memory encoder. The function that it gives plays messages on it. */
export async function verilate(
  design: HdlDesign,
  folder: string,
): Promise<(messages: number[][]) => Promise<Rate>> {
  const verilator = findOnPath('verilator');
  if (!verilator) throw new Error('Verilator is not installed');
  const { files, top } = (await translate(design, new AbortController().signal)).translation;
  const sources = { ...files, 'peer.cpp': harness };
  for (const [name, text] of Object.entries(sources)) await writeFile(join(folder, name), text);
  const flags = `--cc --exe --build -j 0 ${FASTEST} -Wno-fatal -Wno-lint --prefix Vdesign --top-module ${top}`;
  const built = await runTool(verilator, [...flags.split(' '), ...Object.keys(sources)], { cwd: folder });
  if (built.code !== 0) throw new Error(`Verilator failed: ${built.stderr}`);

  return async (messages) => {
    const cases = messages.flatMap((message) => [message.length, ...message, ...encodeMessage(message)]);
    await writeFile(join(folder, 'cases'), Uint8Array.from(cases));
    const runs: Rate[] = [];
    while (runs.length < RUNS) {
      const { stdout } = await runTool(join(folder, 'obj_dir', 'Vdesign'), ['cases'], { cwd: folder });
      const [seconds, clocks, wrong] = stdout.split(' ').map(Number);
      if (wrong !== 0) throw new Error(`Verilator got ${wrong} cases wrong`);
      runs.push({ seconds, clocks });
    }
    return runs.sort((a, b) => a.seconds - b.seconds)[0];
  };
}
