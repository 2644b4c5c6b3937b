import { designSays } from '@shared/messages/designs';
import { designError, inputError } from '@shared/problem';
import type { Candidate } from '../design';
import type { FoundFile } from '../search';
import { fingerprint, neededBy, sourcesOf, unitsOf } from './gather';
import { checkSafety } from './safety';
import { tokenize } from './tokens';

/** Every entity but the benches, and but mere listings of an entity when there are entities with a body. */
export function vhdlCandidates(files: FoundFile[]): Candidate[] {
  const units = unitsOf(files);
  const entities = units.filter(({ kind, bench }) => kind === 'entity' && !bench);
  return entities.map((entity) => {
    const needed = neededBy(entity, units);
    const { spelling: top, line, ports, file } = entity;
    const body = needed.find(({ kind, name }) => kind === 'architecture' && name === entity.name);
    // An entity quoted in a report would otherwise borrow the architecture of the real one.
    const borrowed = entities.some(
      (other) => other !== entity && other.name === entity.name && other.file === body?.file,
    );
    return {
      top,
      file: file.path,
      line,
      ports,
      standing: body && !borrowed ? file.standing : -1,
      contains: needed.filter(({ name }) => name !== entity.name).map(({ name }) => name),
      fingerprint: fingerprint(needed),
      assemble() {
        const sources = sourcesOf(needed, units);
        const dataFiles = sources.flatMap(checkSafety);
        return { language: 'vhdl', files: sources, dataFiles, top, file: file.path, line, ports };
      },
    };
  });
}

/** Why these files hold no candidate. */
export function noVhdlDesign(files: FoundFile[]): Error {
  const broken = files.find((file) => !unitsOf([file]).some(({ kind }) => kind !== 'architecture'));
  if (!broken) return inputError(designSays.onlyBenches(), { file: files[0].path });
  const line = tokenize(broken.text).find(({ text }) => text === 'entity')?.line ?? 1;
  return designError(designSays.noEntity(), { file: broken.path, line });
}
