import { existsSync } from 'node:fs';
import type { DesignInfo } from '@shared/channels/design';
import type { CheckRequest } from '@shared/check-options';
import type { LabName } from '@shared/labs/names';
import { toProblem, type Problem } from '@shared/problem';
import { builtinSubject, labOf, loadSources } from '../check/subject';
import { splitPairs } from '../labs/recursive-encoder/pins';
import { isSource } from './watch-sources';

/** The lab is known before the top level is, if every unit that could be the top level is for the same one. */
async function commonLab(
  paths: string[],
  { candidates = [] }: Problem,
  request: CheckRequest,
  signal: AbortSignal,
): Promise<LabName | undefined> {
  const labs = new Set<LabName | undefined>();
  for (const { top, file } of candidates) {
    const loaded = await loadSources([...paths, file], { ...request, top }, signal).catch(() => undefined);
    signal.throwIfAborted();
    labs.add(loaded && labOf(loaded.design, request)?.name);
  }
  return labs.size === 1 ? [...labs][0] : undefined;
}

/** Reads the sources and runs no tool, so it is safe on a project that has only been opened. */
export async function inspectDesign(request: CheckRequest, signal: AbortSignal): Promise<DesignInfo> {
  const { design: choice } = request;
  const paths = 'paths' in choice ? choice.paths : [];
  const present = paths.filter((path) => existsSync(path));
  const nothing = {
    files: [],
    tops: [],
    ports: [],
    missing: paths.filter((path) => !present.includes(path)),
  };
  if ('paths' in choice && present.length === 0) return nothing;
  try {
    const { design, tops } =
      'builtin' in choice
        ? { design: await builtinSubject(choice.builtin, request, signal).hdl(), tops: [] }
        : await loadSources(present, request, signal);
    return {
      ...nothing,
      files: [...new Set([design.file, ...design.files.map(({ path }) => path)])],
      ports: splitPairs(design.ports).ports.map(({ name }) => name),
      top: design.top,
      tops,
      lab: labOf(design, request)?.name,
    };
  } catch (error) {
    signal.throwIfAborted();
    const problem = toProblem(error);
    // The sources that are known are still shown and watched: the next save may mend them.
    const known = [...present, ...(problem.candidates ?? []).map(({ file }) => file), problem.file ?? ''];
    const tops = (problem.candidates ?? []).map(({ top }) => top);
    const lab = request.lab ?? (await commonLab(present, problem, request, signal));
    return { ...nothing, files: [...new Set(known.filter(isSource))], tops, lab, problem };
  }
}
