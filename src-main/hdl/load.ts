import { dirname } from 'node:path';
import { designSays } from '@shared/messages/designs';
import { BancoError, inputError, type Problem } from '@shared/problem';
import type { Port } from '@shared/simulation';
import { isToolProject } from '../formats/tool-project';
import type { Candidate, HdlDesign } from './design';
import { findSources } from './search';
import { Standing } from './standing';
import { noVerilogDesign, verilogCandidates } from './verilog';
import { noVhdlDesign, vhdlCandidates } from './vhdl/candidates';

export interface LoadOptions {
  top?: string;
  /** How well these ports fit a lab, from 0 to 1. */
  fit(ports: Port[]): number;
}

export interface LoadedDesign {
  design: HdlDesign;
  /** Every unit that could be named as the top level. */
  tops: string[];
  warnings: Problem[];
}

const MOST_LISTED = 30;

function best(candidates: Candidate[], score: (candidate: Candidate) => number): Candidate[] {
  const scores = candidates.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return candidates.filter((_, index) => scores[index] === highest);
}

function chooseTop(all: Candidate[], { top, fit }: LoadOptions): Candidate {
  let left =
    top === undefined ? all : all.filter((candidate) => candidate.top.toLowerCase() === top.toLowerCase());
  if (top !== undefined && left.length === 0) {
    throw inputError(
      designSays.noSuchTop({ top, names: [...new Set(all.map((one) => one.top))].join(', ') }),
    );
  }
  // A current source that nearly fits is the design, and a misfit to report, even if an old copy fits exactly.
  left = best(left, ({ ports }) => Number(fit(ports) >= 0.5));
  left = best(left, ({ standing }) => Math.min(standing, 1));
  left = best(left, ({ ports }) => fit(ports));
  const inner = new Set(left.flatMap(({ contains }) => contains));
  left = best(left, (one) => Number(!inner.has(one.top.toLowerCase())));
  left = best(left, ({ standing }) => standing);
  // Where nothing fits, a part that is missing from the top level is no rival to it.
  left = best(left, ({ ports, contains }) => (fit(ports) === 0 ? contains.length : 0));
  const seen = new Set<string>();
  left = left.filter(({ fingerprint }) => !seen.has(fingerprint) && seen.add(fingerprint));
  if (left.length === 1) return left[0];
  const more = left.splice(MOST_LISTED).length > 0 ? '\n  …' : '';
  throw new BancoError({
    kind: 'input',
    text: designSays.severalTops({
      list: left.map((one) => `\n  ${one.top}  ${one.file}:${one.line}`).join('') + more,
    }),
    candidates: left.map((one) => ({ top: one.top, file: one.file })),
  });
}

/** A version that only a project file or its ports ruled out may be the one that is handed in. */
function otherVersions(chosen: Candidate, all: Candidate[]): Problem[] {
  if (chosen.standing === Standing.named) return [];
  return all
    .filter(
      ({ top, standing }) => standing >= Standing.plain && top.toLowerCase() === chosen.top.toLowerCase(),
    )
    .filter(({ fingerprint }) => fingerprint !== chosen.fingerprint)
    .map(({ top, file }) => ({
      kind: 'input',
      text: designSays.otherVersion({ top, chosen: chosen.file }),
      file,
    }));
}

/** Finds the one design in these files and folders, leaving out benches, generated netlists and stale copies. */
export async function loadDesign(paths: string[], options: LoadOptions): Promise<LoadedDesign> {
  const { files, warnings } = await findSources(paths);
  const vhdl = files.filter(({ language }) => language === 'vhdl');
  const verilog = files.filter(({ language }) => language === 'verilog');
  const isFile = (path: string): boolean => isToolProject(path) || files.some((file) => file.path === path);
  const folders = paths.map((path) => (isFile(path) ? dirname(path) : path));
  const candidates = [...vhdlCandidates(vhdl), ...verilogCandidates(verilog, folders)];
  if (candidates.length === 0) throw vhdl.length > 0 ? noVhdlDesign(vhdl) : noVerilogDesign(verilog);
  const chosen = chooseTop(candidates, options);
  return {
    design: await chosen.assemble(),
    tops: [...new Set(candidates.map(({ top }) => top))],
    warnings: [...warnings, ...otherVersions(chosen, candidates)],
  };
}
