import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { designError, missingError } from '@shared/problem';
import type { ToolMessage } from '@shared/simulation';
import { limits } from '../../formats/limits';
import { readBytes } from '../../formats/text';
import type { HdlDesign } from '../../hdl/design';
import { runTool } from '../../system/run-tool';
import { requireTool } from '../../system/tools';
import { copyName, firstError } from './messages';

/** A design analysed into a folder, from copies named by `copyName`. Plain data. */
export interface Compiled {
  ghdl: string;
  folder: string;
  flags: string[];
  /** The user's file behind each copy. */
  files: string[];
}

const COMPILE_SECONDS = 30;
const lenient = ['-fsynopsys', '-fexplicit', '-frelaxed'];

export async function ghdlVersion(ghdl: string, signal?: AbortSignal): Promise<string> {
  const { stdout, stderr } = await runTool(ghdl, ['--version'], {
    signal,
    timeoutMs: COMPILE_SECONDS * 1000,
  });
  const version = /^GHDL (\S+)/.exec(stdout)?.[1];
  if (!version)
    throw missingError(
      designSays.brokenGhdl({ path: ghdl, reason: (stderr || stdout).trim().split('\n')[0] }),
    );
  return `${version} (${/mcode|llvm|gcc/i.exec(stdout)?.[0].toLowerCase() ?? 'unknown back end'})`;
}

/** Runs one of GHDL's commands, such as `-a`, in the design's folder. */
export async function runGhdl(
  { ghdl, folder, flags }: Compiled,
  [command, ...rest]: string[],
  signal?: AbortSignal,
): Promise<{ ok: boolean; output: string }> {
  const options = { cwd: folder, signal, timeoutMs: COMPILE_SECONDS * 1000 };
  const { code, timedOut, stdout, stderr } = await runTool(ghdl, [command, ...flags, ...rest], options);
  if (timedOut) throw designError(designSays.compileTimeout({ seconds: COMPILE_SECONDS }));
  return { ok: code === 0, output: `${stderr}\n${stdout}` };
}

async function copyInto(folder: string, { files, dataFiles = [] }: HdlDesign): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const { name, path } of dataFiles) {
    // If it cannot be read, the simulation says so at the line that opens it.
    const bytes = await readBytes(path, limits.image).catch(() => undefined);
    const copy = join(folder, name);
    await mkdir(dirname(copy), { recursive: true });
    if (bytes) await writeFile(copy, bytes);
  }
  await Promise.all(files.map(({ text }, index) => writeFile(join(folder, copyName(index)), text, 'latin1')));
}

/** Analyses copies of the sources as VHDL-93, else as VHDL-2008. Throws a design error at the user's line. */
export async function compileDesign(
  design: HdlDesign,
  folder: string,
  signal?: AbortSignal,
): Promise<Compiled> {
  const ghdl = requireTool('ghdl');
  const files = design.files.map(({ path }) => path);
  await copyInto(folder, design);
  const errors: ToolMessage[] = [];
  for (const standard of ['93c', '08']) {
    const compiled = { ghdl, folder, files, flags: [`--std=${standard}`, ...lenient] };
    const { ok, output } = await runGhdl(
      compiled,
      ['-a', ...files.map((_, index) => copyName(index))],
      signal,
    );
    if (ok) return compiled;
    errors.push(firstError(output, files));
  }
  // The standard that got further is the one that the source is written in.
  const reach = ({ file = '', line = 0 }: ToolMessage): number => files.indexOf(file) * 1e9 + line;
  const newer = reach(errors[1]) > reach(errors[0]) || /vhdl.?(?:20)?08/i.test(errors[0].message);
  const { message, file, line } = errors[newer ? 1 : 0];
  if (file === undefined) await ghdlVersion(ghdl, signal);
  // With no semicolon after a number, GHDL takes the next name for its unit, as in `7 ns`.
  const says = message.startsWith('unit name expected')
    ? designSays.lacksSemicolon
    : designSays.doesNotCompile;
  throw designError(says({ reason: message }), { file, line });
}
