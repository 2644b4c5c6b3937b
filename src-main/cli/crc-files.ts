import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { describeComparison, describeDifference, fileModes, type FileMode } from '@shared/labs/crc-files';
import { crcFileSays } from '@shared/messages/crc-files';
import { inputError } from '@shared/problem';
import { resultsOf } from '../check/register-results';
import { writeLines } from '../formats/crc-files';
import { fileError, inFile } from '../formats/files';
import { compareFiles, generateFiles, readCommandCase, referenceOf } from '../labs/crc-spi/command-files';
import { writeWhole } from '../system/write-file';
import { requestFrom, type CheckFlags } from './check-flags';
import { EXIT } from './command';
import { plainLine, print, printJson } from './terminal';

const MOST_SHOWN = 50;

interface FileOptions {
  mode?: FileMode;
  model: string;
  output?: string;
}

async function deliver(lines: string[], output: string | undefined): Promise<void> {
  if (output === undefined) print(lines.join('\n'));
  else await writeWhole(output, writeLines(lines));
}

export async function generate(
  folder: string,
  { mode, count, seed, model, force }: FileOptions & { count: number; seed: number; force?: boolean },
): Promise<void> {
  const files = (mode ? [mode] : fileModes)
    .flatMap((each) => Object.entries(generateFiles(each, count, seed, model)))
    .map(([name, text]) => ({ file: join(folder, name), text }));
  const existing = files.find(({ file }) => existsSync(file));
  if (existing && !force) throw inputError(crcFileSays.wouldOverwrite(), { file: existing.file });
  await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileError(error, folder)));
  for (const { file, text } of files) {
    await writeWhole(file, text);
    print(plainLine(file));
  }
}

export async function reference(commands: string, { mode, model, output }: FileOptions): Promise<void> {
  const testCase = await readCommandCase(commands, mode);
  await deliver(
    inFile(commands, () => referenceOf(testCase, model)),
    output,
  );
}

export async function run(
  commands: string,
  targets: string[],
  options: Omit<FileOptions, 'model'> & CheckFlags,
  signal: AbortSignal,
): Promise<void> {
  const testCase = await readCommandCase(commands, options.mode);
  await deliver(await resultsOf(await requestFrom(targets, options), testCase, signal), options.output);
}

export async function compare(
  results: string,
  referenceFile: string,
  { json }: { json?: boolean },
): Promise<void> {
  const comparison = await compareFiles(results, referenceFile);
  if (comparison.differing > 0) process.exitCode = EXIT.failed;
  if (json) return printJson(comparison);
  const shown = comparison.differences
    .slice(0, MOST_SHOWN)
    .map((difference) => describeDifference(difference).en);
  if (comparison.differing > MOST_SHOWN) shown.push('…');
  print([...shown, describeComparison(comparison).en].join('\n'));
}
