import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runTool } from '../../../system/run-tool';
import { withScratch } from '../../../system/scratch';
import { findTool } from '../../../system/tools';

export interface YosysJob {
  /** Contents by name. */
  files: Record<string, string>;
  /** The last one writes the file RESULT. */
  commands: string[];
  /** The files are the user's own Verilog, which could name any other file to a native Yosys. */
  confined?: boolean;
}

/** What Yosys said, and the text of RESULT if it got that far. */
export interface YosysOutcome {
  log: string;
  result?: string;
}

export const RESULT = 'banco-result';
const SCRIPT = 'banco-script.ys';
const ARGUMENTS = ['-q', '-s', SCRIPT];

async function runNative(
  yosys: string,
  files: YosysJob['files'],
  signal?: AbortSignal,
): Promise<YosysOutcome> {
  return withScratch(async (folder) => {
    for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
    const { code, stderr } = await runTool(yosys, ARGUMENTS, { cwd: folder, signal });
    return { log: stderr, result: code === 0 ? await readFile(join(folder, RESULT), 'utf8') : undefined };
  });
}

/** This one sees no file but those that it is given, and keeps its thread busy until it has finished. */
async function runBundled(files: YosysJob['files']): Promise<YosysOutcome> {
  // V8 would spend more on optimizing Yosys than a run of it takes. Electron may not allow flags to change.
  if (!process.versions.electron) setFlagsFromString('--wasm-tiering-budget=200000000');
  const { runYosys } = await import('@yowasp/yosys');
  let log = '';
  const stderr = (bytes: Uint8Array | null): void => {
    if (bytes) log = (log + Buffer.from(bytes).toString()).slice(-100_000);
  };
  try {
    const written = await runYosys(ARGUMENTS, files, { stdout: () => {}, stderr, decodeASCII: false });
    return { log, result: Buffer.from(written?.[RESULT] as Uint8Array).toString() };
  } catch (error) {
    return { log: `${log}\n${(error as Error).message}` };
  }
}

/** Runs a native Yosys if there is one. It may be of any age, so when it fails the bundled one has the last word. */
export async function runYosys(
  { files, commands, confined }: YosysJob,
  signal?: AbortSignal,
): Promise<YosysOutcome> {
  const all = { ...files, [SCRIPT]: `${commands.join('\n')}\n` };
  const native = confined ? undefined : findTool('yosys');
  const outcome = native && (await runNative(native, all, signal).catch(() => undefined));
  signal?.throwIfAborted();
  return outcome && outcome.result !== undefined ? outcome : runBundled(all);
}

/** The error that stopped Yosys, with the file and line if it gave them. */
export function yosysError(log: string): { message: string; file?: string; line?: number } {
  const [, file, line, message] = /^(?:(.+?):(\d+)(?:\.[\d.-]+)?: )?ERROR: (.*)/m.exec(log) ?? [];
  const last = log.trim().split('\n').at(-1) ?? '';
  return { message: message ?? last, file, line: Number(line) || undefined };
}
