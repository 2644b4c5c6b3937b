// Which cases a check plays.
import type { CheckOptions, CheckRequest } from '@shared/check-options';
import type { LabCase } from '@shared/labs/names';
import { checkSays } from '@shared/messages/check';
import { synthesisSays } from '@shared/messages/synthesis';
import { inputError, type Problem } from '@shared/problem';
import { listGroup, type CaseGroup, type Lab } from '../labs/lab';

/** What the generated cases depend on. From the same recipe, any worker makes the same cases. */
export type Recipe = Pick<CheckOptions, 'suite' | 'seed' | 'random' | 'length' | 'chain'> & {
  /** Adds to a suite the random cases that only the netlist engine can afford. */
  extra?: boolean;
};

export interface PlannedGroup extends CaseGroup {
  /** Its cases follow one another in a single simulation. */
  chained?: boolean;
  /** No recipe makes its cases, so they travel to the workers themselves. */
  listed?: boolean;
}

/** For `chain` with no count of its own. */
const USUAL_SOAK = 100;
const EXTRA_CASES = 10_000;
const LONGEST_SEARCH = 20_000;

export const recipeOf = ({ suite, seed, random, length, chain }: Recipe): Recipe => ({
  suite,
  seed,
  random,
  length,
  chain,
});

function randomGroup(lab: Lab, { suite, seed, random, length, chain }: Recipe): PlannedGroup {
  const title = length === undefined ? checkSays.randomCases() : checkSays.randomOfLength({ length });
  const name = chain ? 'soak' : 'random';
  const nameAt = (index: number): string => `${name}-${index + 1}`;
  const at = (index: number): LabCase => lab.random(nameAt(index), seed, index, length);
  // A length that the lab does not have is refused now, rather than in a worker.
  at(0);
  if (!chain) return { name, title, count: random, at, nameAt, bulk: lab.randomBulk?.(seed, length) };
  const links = lab.chain;
  if (!links) throw inputError(checkSays.noSoak({ lab: lab.name }));
  return {
    name,
    title: (chain === 'reset' ? checkSays.soakWithReset : checkSays.soakWithoutReset)({ cases: title }),
    count: random || (suite === 'none' ? 0 : USUAL_SOAK),
    chained: true,
    at(index) {
      const link = links.link(at(index), chain === 'reset');
      return index === 0 ? links.join([link]) : link;
    },
  };
}

function extraGroup(lab: Lab, { suite, seed, extra }: Recipe): PlannedGroup {
  // Another seed, so that these are not the user's own random cases again.
  const other = ~seed >>> 0;
  const nameAt = (index: number): string => `extra-${index + 1}`;
  return {
    name: 'extra',
    title: synthesisSays.extraCases(),
    count: extra && suite !== 'none' ? EXTRA_CASES : 0,
    at: (index) => lab.random(nameAt(index), other, index),
    nameAt,
    bulk: lab.randomBulk?.(other),
  };
}

export function generatedGroups(lab: Lab, setup: unknown, recipe: Recipe): PlannedGroup[] {
  const standard = recipe.suite === 'none' ? [] : lab.standard(setup, recipe.seed);
  const deep = recipe.suite === 'deep' ? (lab.deep?.(setup, recipe.seed) ?? []) : [];
  return [...standard, randomGroup(lab, recipe), extraGroup(lab, recipe), ...deep].filter(
    ({ count }) => count > 0,
  );
}

/** The last `length` links of a soak up to `index`, as one case from power-on. */
export function soakUpTo(lab: Lab, group: CaseGroup, index: number, length = index + 1): LabCase {
  const links = Array.from({ length }, (_, offset) => group.at(index + 1 - length + offset));
  return { ...(lab.chain?.join(links) ?? links[0]), name: links[length - 1].name };
}

function findIn(lab: Lab, group: PlannedGroup, name: string): LabCase | undefined {
  const number = Number(/\d+$/.exec(name)?.[0]);
  const all = group.count <= LONGEST_SEARCH || group.listed ? Array(group.count).keys() : [];
  const index = [number - 1, number, ...all].find(
    (at) => at >= 0 && at < group.count && group.at(at).name === name,
  );
  if (index === undefined) return undefined;
  return group.chained ? soakUpTo(lab, group, index) : group.at(index);
}

/** Just the cases of these names, each in its own group. */
export function onlyNamed(lab: Lab, groups: PlannedGroup[], names: string[]): PlannedGroup[] {
  const chosen = groups.map((): LabCase[] => []);
  for (const name of new Set(names)) {
    const found = groups.some((group, index) => {
      const testCase = findIn(lab, group, name);
      return testCase && chosen[index].push(testCase);
    });
    if (!found) throw inputError(checkSays.noSuchCase({ name }));
  }
  return groups.flatMap(({ name, title }, index) =>
    chosen[index].length > 0 ? [{ ...listGroup(name, title, chosen[index]), listed: true }] : [],
  );
}

export async function readOwnCases(
  lab: Lab,
  request: CheckRequest,
): Promise<{ cases: LabCase[]; warnings: Problem[] }> {
  const read = [{ cases: request.cases, warnings: [] as Problem[] }];
  for (const file of request.caseFiles) {
    if (!lab.readCases) throw inputError(checkSays.noCaseFiles({ lab: lab.name }), { file });
    read.push(await lab.readCases(file, request));
  }
  return { cases: read.flatMap(({ cases }) => cases), warnings: read.flatMap(({ warnings }) => warnings) };
}

export function planGroups(lab: Lab, setup: unknown, recipe: Recipe, own: LabCase[]): PlannedGroup[] {
  const first = own.length > 0 ? [{ ...listGroup('own', checkSays.ownCases(), own), listed: true }] : [];
  return [...first, ...generatedGroups(lab, setup, recipe)];
}
