import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import {
  fileModes,
  type CrcLine,
  type Difference,
  type FileComparison,
  type FileMode,
} from '@shared/labs/crc-files';
import { oddityOf } from '@shared/labs/crc-reference';
import {
  CRC_OUT,
  DATA_IN,
  READ,
  read,
  RESTART,
  WRITE,
  write,
  type CrcCase,
  type CrcStep,
  type Frame,
} from '@shared/labs/crc-spi';
import { crcFileSays as say } from '@shared/messages/crc-files';
import { inputError, toProblem, type Problem } from '@shared/problem';
import { binary, readCommands, readCrcs, writeCommands, writeLines } from '../../formats/crc-files';
import { accessesOf } from './accesses';
import { describeOddity } from './describe';
import { plainSetup, wordCrc } from './setup';
import { randomWords } from './suite';

const MOST_DIFFERENCES = 1000;

export const readsCrc = ({ command, address }: Frame): boolean => command === READ && address === CRC_OUT;

/** The two modes' files look alike, and the lab's benches tell them by name. */
export function modeOf(file: string): FileMode | undefined {
  const named = fileModes.filter((mode) => basename(file).toLowerCase().includes(mode));
  return named.length === 1 ? named[0] : undefined;
}

/**
 * A command file as the lab's bench plays it: CRC Out is read after each word, and in single mode a restart follows.
 * A file with reads of its own is played as it stands.
 */
function commandCase(name: string, frames: Frame[], mode: FileMode): CrcCase {
  const complete = frames.some(readsCrc);
  const steps = frames.flatMap(({ command, address, data }): CrcStep[] => {
    if (command === READ && data === 0) return [read(address)];
    if (command !== WRITE) return [{ op: 'frame', command, address, data }];
    if (complete || address !== DATA_IN) return [write(address, data)];
    return [write(address, data), read(CRC_OUT), ...(mode === 'single' ? [RESTART] : [])];
  });
  return { name, steps };
}

/** The same from a file, where the mode matters too much to be guessed. */
export async function readCommandCase(file: string, given?: FileMode): Promise<CrcCase> {
  const frames = await readCommands(file);
  const mode = given ?? modeOf(file) ?? (frames.some(readsCrc) ? 'long' : undefined);
  if (!mode) throw inputError(say.needsMode(), { file });
  return commandCase(basename(file, extname(file)), frames, mode);
}

/** The lines of a case's reference file. */
export function referenceOf(testCase: CrcCase, crcModel?: string): string[] {
  const accesses = accessesOf(testCase, wordCrc(plainSetup(crcModel).crcModel));
  return accesses
    .filter(({ frame }) => frame && readsCrc(frame))
    .map(({ expected }) => {
      if (expected === undefined) throw inputError(say.unspecified());
      return binary(expected);
    });
}

/** A command file of random words and its reference, by the names that the lab's bench opens. */
export function generateFiles(
  mode: FileMode,
  count: number,
  seed: number,
  crcModel?: string,
): Record<string, string> {
  const words = randomWords(count, seed, fileModes.indexOf(mode) + 1);
  const frames = words.map((data) => ({ command: WRITE, address: DATA_IN, data }));
  return {
    [`input_commands_${mode}.txt`]: writeCommands(frames),
    [`ref_${mode}.txt`]: writeLines(referenceOf(commandCase(mode, frames, mode), crcModel)),
  };
}

function compareCrcs(results: CrcLine[], references: CrcLine[]): FileComparison {
  const differences: Difference[] = [];
  let differing = 0;
  for (let index = 0; index < Math.max(results.length, references.length); index++) {
    const [result, reference] = [results.at(index), references.at(index)];
    if (result?.bits !== reference?.bits && ++differing <= MOST_DIFFERENCES)
      differences.push({ result, reference });
  }
  return { results: results.length, references: references.length, differing, differences };
}

export async function compareFiles(results: string, reference: string): Promise<FileComparison> {
  return compareCrcs(await readCrcs(results, 'results'), await readCrcs(reference, 'reference'));
}

/** A student who trusts a wrong reference would chase a fault that is not there. */
async function checkReference(
  file: string,
  testCase: CrcCase,
  mode: FileMode,
  crcModel?: string,
): Promise<Problem[]> {
  try {
    const right = referenceOf(testCase, crcModel).map((bits, index) => ({ line: index + 1, bits }));
    const given = await readCrcs(file, 'reference');
    const { differing, differences } = compareCrcs(right, given);
    if (differing === 0) return [];
    const text = say.wrongReference({ model: plainSetup(crcModel).crcModel, mode, count: differing });
    return [{ kind: 'input', text, file, line: (differences[0].reference ?? given[given.length - 1]).line }];
  } catch (error) {
    return [{ file, ...toProblem(error) }];
  }
}

/** A command file as a case. Either mode is a fair test, so a file whose name says neither is one message. */
export async function readCommandCases(
  file: string,
  crcModel?: string,
): Promise<{ cases: CrcCase[]; warnings: Problem[] }> {
  const frames = await readCommands(file);
  const mode = modeOf(file);
  const testCase = commandCase(basename(file, extname(file)), frames, mode ?? 'long');
  const warnings: Problem[] = [];
  const odd = frames.find(oddityOf);
  const oddity = odd && oddityOf(odd);
  if (oddity)
    warnings.push({
      kind: 'input',
      text: say.oddFrame({ oddity: describeOddity(oddity) }),
      file,
      line: odd.line,
    });
  const reference = join(dirname(file), `ref_${mode}.txt`);
  if (mode && basename(file) === `input_commands_${mode}.txt` && existsSync(reference)) {
    warnings.push(...(await checkReference(reference, testCase, mode, crcModel)));
  }
  return { cases: [testCase], warnings };
}
