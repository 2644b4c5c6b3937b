// From all the units in a folder to just those that one top level needs.
import { createHash } from 'node:crypto';
import { dirname, sep } from 'node:path';
import type { SourceFile } from '../design';
import type { FoundFile } from '../search';
import { cleanSource } from './clean';
import { applyEdits } from './tokens';
import { readUnits, type Unit } from './units';

export interface PlacedUnit extends Unit {
  file: FoundFile;
}

export function unitsOf(files: FoundFile[]): PlacedUnit[] {
  return files.flatMap((file) => readUnits(file.text).map((unit) => ({ ...unit, file })));
}

/** How likely `file` is the one that `from` means: itself, else current, close by and with a similar path. */
function nearness(from: FoundFile, file: FoundFile): number {
  if (file === from) return Infinity;
  const [here, there] = [from, file].map(({ path }) => dirname(path).split(sep));
  const parting = here.findIndex((part, index) => part !== there[index]);
  const shared = parting < 0 ? here.length : parting;
  return Math.min(file.standing, from.standing) * 1e6 + shared * 1e3 - there.length + file.standing / 10;
}

/** The units of that kind and name in the nearest file that has any. */
function nearest(units: PlacedUnit[], from: FoundFile, name: string, kinds: Unit['kind'][]): PlacedUnit[] {
  const named = units.filter((unit) => unit.name === name && kinds.includes(unit.kind));
  const best = Math.max(...named.map(({ file }) => nearness(from, file)));
  const file = named.find((unit) => nearness(from, unit.file) === best)?.file;
  return named.filter((unit) => unit.file === file);
}

/** Everything that `top` needs, each unit after those that it uses. */
export function neededBy(top: PlacedUnit, units: PlacedUnit[]): PlacedUnit[] {
  const seen = new Set<PlacedUnit>();
  const ordered: PlacedUnit[] = [];
  const later = [top];
  const visit = (unit: PlacedUnit): void => {
    if (seen.has(unit)) return;
    seen.add(unit);
    const find = (name: string, ...kinds: Unit['kind'][]): PlacedUnit[] =>
      nearest(units, unit.file, name, kinds);
    for (const name of unit.uses) find(name, 'entity', 'package', 'configuration').forEach(visit);
    ordered.push(unit);
    if (unit.kind === 'entity') find(unit.name, 'architecture').forEach(visit);
    if (unit.kind === 'package') find(unit.name, 'body').forEach(visit);
    for (const name of unit.components) later.push(...find(name, 'entity'));
  };
  for (const unit of later) visit(unit);
  return ordered;
}

/** Equal for copies that differ only in comments, layout and letter case. */
export function fingerprint(units: PlacedUnit[]): string {
  const hash = createHash('sha256');
  for (const { tokens } of units) hash.update(tokens.map(({ text }) => text).join(' '));
  return hash.digest('hex');
}

/** The files of those units in an order that compiles, without their other units, such as a bench at the end. */
export function sourcesOf(needed: PlacedUnit[], units: PlacedUnit[]): SourceFile[] {
  const files = new Set<FoundFile>();
  const entered = new Set<FoundFile>();
  const add = (file: FoundFile): void => {
    if (entered.has(file)) return;
    entered.add(file);
    for (const unit of needed.filter((candidate) => candidate.file === file)) {
      const primary = unit.kind === 'architecture' || unit.kind === 'body' ? [unit.name] : [];
      const before = needed.slice(0, needed.indexOf(unit));
      for (const other of before) if ([...unit.uses, ...primary].includes(other.name)) add(other.file);
    }
    files.add(file);
  };
  needed.forEach(({ file }) => add(file));

  const names = new Set(needed.map(({ name }) => name));
  return [...files].map((file) => {
    const unused = units.filter((unit) => unit.file === file && !needed.includes(unit));
    const edits = unused.map(({ tokens }) => ({
      start: tokens[0].start,
      end: tokens[tokens.length - 1].end,
      text: '',
    }));
    return { path: file.path, sha256: file.sha256, text: cleanSource(applyEdits(file.text, edits), names) };
  });
}
