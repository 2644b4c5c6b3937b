import { designSays } from '@shared/messages/designs';
import { designError, inputError } from '@shared/problem';
import { limits } from '../../formats/limits';
import type { Candidate } from '../design';
import type { FoundFile } from '../search';
import { Standing } from '../standing';
import { groupBy, nearest, neededBy, sourcesOf, type Needed } from './gather';
import { fingerprint, unitsOf, type PlacedUnit } from './placed-units';
import { checkSafety } from './safety';
import { tokenize } from './tokens';

interface Units {
  byName: Map<string, PlacedUnit[]>;
  byFile: Map<FoundFile, PlacedUnit[]>;
}

function noEntityIn({ path, text }: FoundFile): Error {
  const line = tokenize(text).find((token) => token.text === 'entity')?.line ?? 1;
  return designError(designSays.noEntity(), { file: path, line });
}

/** An entity quoted in a report has no architecture, or would borrow that of the real one. */
function isListing(entity: PlacedUnit, namesakes: PlacedUnit[]): boolean {
  const architectures = namesakes.filter(({ kind }) => kind === 'architecture');
  const file = nearest(architectures, entity.file).at(0)?.[0].file;
  return (
    !file || (file !== entity.file && namesakes.some((unit) => unit.kind === 'entity' && unit.file === file))
  );
}

/** What a candidate needs is worked out on demand: of a thousand entities, few fit a lab. */
function candidateOf(entity: PlacedUnit, { byName, byFile }: Units): Candidate {
  const { spelling: top, line, ports, file } = entity;
  let known: Needed | undefined;
  const needed = (): Needed => (known ??= neededBy(entity, byName));
  let contains: string[] | undefined;
  let print: string | undefined;
  return {
    top,
    file: file.path,
    line,
    ports,
    standing: isListing(entity, byName.get(entity.name) ?? []) ? -1 : file.standing,
    get contains() {
      return (contains ??= needed().units.flatMap(({ name }) => (name === entity.name ? [] : [name])));
    },
    get fingerprint() {
      return (print ??= fingerprint(needed().units));
    },
    assemble() {
      const { units, rivals } = needed();
      if (rivals) {
        const list = rivals.map((unit) => `\n  ${unit.file.path}:${unit.line}`).join('');
        throw inputError(designSays.severalVersions({ name: rivals[0].spelling, list }));
      }
      const sources = sourcesOf(units, byFile);
      const dataFiles = sources.flatMap(checkSafety);
      return { language: 'vhdl', files: sources, dataFiles, top, file: file.path, line, ports };
    },
  };
}

/** A slip in the entity's first line must be reported, rather than an old copy checked in its place. */
function orBroken(candidate: Candidate, namesakes: PlacedUnit[]): Candidate {
  const current = namesakes.filter(({ file }) => file.standing > Standing.stale);
  if (candidate.standing !== Standing.stale || current.some(({ kind }) => kind === 'entity'))
    return candidate;
  const file = current.find(({ kind }) => kind === 'architecture')?.file;
  const assemble = (broken: FoundFile) => (): never => {
    throw noEntityIn(broken);
  };
  return file ? { ...candidate, file: file.path, assemble: assemble(file) } : candidate;
}

/** Every entity but the benches. */
export function vhdlCandidates(files: FoundFile[]): Candidate[] {
  const byFile = new Map(files.map((file) => [file, unitsOf(file)]));
  const all = [...byFile.values()].flat();
  const byName = groupBy(all, ({ name }) => name);
  const most = limits.folder.namesakes;
  const crowded = [...byName.values()].find(({ length }) => length > most)?.[most];
  if (crowded) {
    const { spelling: name, file, line } = crowded;
    throw inputError(designSays.tooManyNamesakes({ name, limit: most }), { file: file.path, line });
  }
  return all
    .filter(({ kind, bench }) => kind === 'entity' && !bench)
    .map((entity) => orBroken(candidateOf(entity, { byName, byFile }), byName.get(entity.name) ?? []));
}

/** Why these files hold no candidate. */
export function noVhdlDesign(files: FoundFile[]): Error {
  const broken = files.find((file) => unitsOf(file).every(({ kind }) => kind === 'architecture'));
  return broken ? noEntityIn(broken) : inputError(designSays.onlyBenches(), { file: files[0].path });
}
