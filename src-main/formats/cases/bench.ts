import type { RamCase, RamRun } from '@shared/labs/ram-case';
import { caseFileSays } from '@shared/messages/case-files';
import { imageSays } from '@shared/messages/images';
import { BancoError, inputError, type Problem } from '@shared/problem';
import { RAM_SIZE, type Block } from '@shared/simulation';
import { limits } from '../limits';
import { note } from '../memory/image';
import { Scanner } from '../scanner';
import { attempt, readInteger, readVhdlByte } from '../vhdl/expressions';
import { readVhdlSource, type VhdlMemory, type VhdlSource } from '../vhdl/memories';
import { stimulusOf } from './bench-stimulus';
import { checkCaseCount, type CaseFile, type Claim } from './case-file';
import { ramOf } from './image-case';

interface Loaded {
  name: string;
  ram: Block[];
}

/** `RAM` or `RAM0` comes first, then `RAM1` and so on, in whatever order they were declared. */
function inRunOrder(memories: VhdlMemory[]): VhdlMemory[] {
  const numbered = memories.filter(({ name }) => /^ram_?\d*$/i.test(name));
  const numberOf = ({ name }: VhdlMemory): number => Number(/\d+/.exec(name)?.[0] ?? -1);
  return numbered.length > 0 ? numbered.sort((a, b) => numberOf(a) - numberOf(b)) : memories;
}

function load(source: VhdlSource, warnings: Problem[]): Loaded[] {
  if (source.memories.length === 0)
    throw inputError(/\breadline\b/i.test(source.code) ? caseFileSays.emptyBench() : imageSays.noMemory());
  const loaded: Loaded[] = [];
  let size = 0;
  for (const { name, line, read } of inRunOrder(source.memories)) {
    try {
      const aggregate = read(RAM_SIZE);
      size += aggregate.bytes.length;
      if (size > limits.image.bytes)
        throw inputError(caseFileSays.tooMuchMemory({ size: limits.image.bytes }), { line });
      warnings.push(...aggregate.notes);
      if (aggregate.bytes.length > 0) loaded.push({ name, ram: ramOf(aggregate) });
      else if (source.memories.length > 1) loaded.push({ name, ram: [] });
    } catch (error) {
      const lastStatement = new Scanner(source.code, source.code.lastIndexOf(';') + 1).line;
      if (!(error instanceof BancoError) || loaded.length === 0 || line <= lastStatement) throw error;
      warnings.push(note(caseFileSays.benchCutOff({ name }), line));
    }
  }
  if (loaded.every(({ ram }) => ram.length === 0))
    throw inputError(caseFileSays.emptyBench(), { line: source.memories[0].line });
  return loaded;
}

/** Each run with the memory that it works on. One that a reset cuts short has that of the next. */
function runsOf(source: VhdlSource, loaded: Loaded[], warnings: Problem[]): { name: string; run: RamRun }[] {
  const stimulus = stimulusOf(source);
  const finished = stimulus.filter(({ resetAt }) => resetAt === undefined).length;
  checkCaseCount(stimulus.length, source.memories[0].line);
  if (finished === 0 || (loaded.length > 1 && finished !== loaded.length)) {
    // One run for several memories is a loop over them.
    if (finished > 1)
      warnings.push(note(caseFileSays.runsDiffer({ memories: loaded.length, runs: finished })));
    return loaded.map(({ name, ram }) => ({ name, run: { ram } }));
  }
  let next = 0;
  return stimulus.map((timing) => {
    const { name, ram } = loaded[next];
    if (timing.resetAt === undefined && loaded.length > 1) next++;
    return { name, run: { ram, ...timing } };
  });
}

/** Assertions with a plain address and value. Others, as in a loop, say nothing that could be compared. */
function* claimsOf(
  { code, constants }: VhdlSource,
  testCase: RamCase,
  runs: Map<string, number>,
): Generator<Claim> {
  const scanner = new Scanner(code);
  for (const { 0: whole, index } of code.matchAll(/\bassert\b[\s(]*/gi)) {
    scanner.position = index + whole.length;
    do {
      const run = runs.get(scanner.take(/(\w+)\s*\(/y)?.[1].toLowerCase() ?? '');
      if (run === undefined) break;
      const line = scanner.line;
      const claim = attempt(() => {
        const address = readInteger(scanner, constants);
        scanner.need(/\)\s*=/y, '=');
        return { address, bytes: [readVhdlByte(scanner, constants)] };
      });
      if (claim && scanner.peek(/[);]|(?:report|severity|and)\b/iy))
        yield { case: testCase, run, ...claim, lineOf: () => line };
    } while (scanner.take(/\)?\s*and\b[\s(]*/iy));
  }
}

/** A bench is one case: its runs follow each other on the same design, which is what several of them are for. */
export function readBench(text: string, name: string): CaseFile {
  const source = readVhdlSource(text);
  const warnings: Problem[] = [];
  const runs = runsOf(source, load(source, warnings), warnings);
  const testCase = { name, runs: runs.map(({ run }) => run) };
  const lastRuns = new Map(runs.map((run, index) => [run.name.toLowerCase(), index]));
  return { cases: [testCase], claims: () => claimsOf(source, testCase, lastRuns), warnings };
}
