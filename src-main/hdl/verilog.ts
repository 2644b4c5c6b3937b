// From all the modules in a folder to the designs that they make.
import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { netlistSays } from '@shared/messages/netlist';
import { designError, inputError } from '@shared/problem';
import type { Candidate, SourceFile } from './design';
import type { FoundFile } from './search';
import { withFilesRead } from './verilog/files';
import { readModules, referencesOf, type Module } from './verilog/modules';
import { tokenize } from './verilog/tokens';
import { applyEdits, type Token } from './vhdl/tokens';

interface Scanned {
  file: FoundFile;
  tokens: Token[];
  modules: Module[];
}

type Placed = { module: Module; source: Scanned };

/** The likeliest of several copies: in the same file, else current, else in the same folder. */
function nearest<Item extends { source: Scanned }>(items: Item[], { file }: Scanned): Item | undefined {
  const score = ({ source: { file: other } }: Item): number =>
    other === file
      ? Infinity
      : 2 * Math.min(other.standing, file.standing) + Number(dirname(other.path) === dirname(file.path));
  return items.reduce<Item | undefined>(
    (best, item) => (best && score(best) >= score(item) ? best : item),
    undefined,
  );
}

/** Each module comes before those that use it. */
function neededBy(top: Placed, all: Placed[]): Placed[] {
  const needed = [top];
  for (const { module, source } of needed) {
    for (const name of referencesOf(module)) {
      if (needed.some((each) => each.module.name === name)) continue;
      const found = nearest(
        all.filter((each) => each.module.name === name),
        source,
      );
      if (found) needed.push(found);
    }
  }
  return needed.reverse();
}

const macrosOf = ({ tokens }: Scanned): string[] =>
  tokens.flatMap(({ text }, index) => (tokens[index - 1]?.text === '`define' ? [`\`${text}`] : []));

/** The files of these modules, after those that define their macros and packages, without their other modules. */
function sourcesOf(needed: Placed[], scanned: Scanned[]): SourceFile[] {
  const definers = scanned.map((source) => ({ source, macros: macrosOf(source) }));
  const macroFiles = needed.flatMap(({ module, source }) =>
    module.tokens
      .filter(({ text }) => text.startsWith('`'))
      .flatMap(
        ({ text }) =>
          nearest(
            definers.filter(({ macros }) => macros.includes(text)),
            source,
          ) ?? [],
      ),
  );
  const packages = needed.filter(({ module }) => module.kind === 'package');
  return [...new Set([...macroFiles, ...packages, ...needed].map(({ source }) => source))].map(
    ({ file, modules }) => {
      const unused = modules.filter((module) => !needed.some((each) => each.module === module));
      const edits = unused.map(({ tokens }) => ({
        start: tokens[0].start,
        end: tokens[tokens.length - 1].end,
        text: '',
      }));
      return { path: file.path, sha256: file.sha256, text: applyEdits(file.text, edits) };
    },
  );
}

/** A bench has no ports. A header that has some, but too broken to read, still makes a candidate. */
function isBench({ ports, tokens }: Module): boolean {
  return ports.length === 0 && !(tokens[2]?.text === '(' && tokens[3]?.text !== ')');
}

/** Every module but the benches. `folders` are those that a design may read files from. */
export function verilogCandidates(files: FoundFile[], folders: string[]): Candidate[] {
  const scanned = files.map((file): Scanned => {
    const tokens = tokenize(file.text);
    return { file, tokens, modules: readModules(tokens) };
  });
  const all = scanned.flatMap((source) => source.modules.map((module) => ({ module, source })));
  return all
    .filter(({ module }) => module.kind === 'module' && !isBench(module))
    .map((placed) => {
      const { name: top, line, ports } = placed.module;
      const { path: file, standing } = placed.source.file;
      const needed = neededBy(placed, all);
      const words = needed.flatMap(({ module }) => module.tokens.map(({ text }) => text));
      return {
        top,
        file,
        line,
        ports,
        standing,
        contains: needed.slice(0, -1).map(({ module }) => module.name.toLowerCase()),
        fingerprint: createHash('sha256').update(words.join(' ')).digest('hex'),
        assemble: async () => ({
          language: 'verilog',
          top,
          file,
          line,
          ports,
          ...(await withFilesRead(sourcesOf(needed, scanned), folders)),
        }),
      };
    });
}

/** Why these files hold no candidate. */
export function noVerilogDesign(files: FoundFile[]): Error {
  const broken = files.find(({ text }) => readModules(tokenize(text)).length === 0);
  if (!broken) return inputError(designSays.onlyBenches(), { file: files[0].path });
  return designError(netlistSays.noModule(), {
    file: broken.path,
    line: tokenize(broken.text).at(0)?.line ?? 1,
  });
}
