// From all the units in a folder to just those that one top level needs.
import { dirname, sep } from 'node:path';
import type { SourceFile } from '../design';
import type { FoundFile } from '../search';
import { Standing } from '../standing';
import { cleanSource } from './clean';
import { fingerprint, type PlacedUnit } from './placed-units';
import { applyEdits } from './tokens';

export interface Needed {
  /** Each after those that it uses. */
  units: PlacedUnit[];
  /** Different versions of one unit, with nothing to choose between them. */
  rivals?: PlacedUnit[];
}

export function groupBy<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** A project file speaks only for its own design, and an old copy may well mean the old copies beside it. */
function kinship(from: FoundFile, file: FoundFile): number {
  if (file.standing === Standing.named) return 3;
  if (file.listed && from.listed) return 2;
  return Number(file.standing > Standing.stale || from.standing === Standing.stale);
}

/** How likely `file` is the one that `from` means: current, close by and with a similar path. */
function nearness(from: FoundFile, file: FoundFile): number {
  const [here, there] = [from, file].map(({ path }) => dirname(path).split(sep));
  const parting = here.findIndex((part, index) => part !== there[index]);
  const shared = parting < 0 ? here.length : parting;
  return kinship(from, file) * 1e6 + shared * 1e3 - there.length + file.standing / 10;
}

/** The units in each of the files that are nearest to `from`, which is itself the nearest. */
export function nearest(units: PlacedUnit[], from: FoundFile): PlacedUnit[][] {
  const own = units.filter(({ file }) => file === from);
  if (own.length > 0) return [own];
  const byFile = [...groupBy(units, ({ file }) => file)];
  const scores = byFile.map(([file]) => nearness(from, file));
  const best = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return byFile.filter((_, index) => scores[index] === best).map(([, group]) => group);
}

/** Everything that `top` needs, out of the units of each name. */
export function neededBy(top: PlacedUnit, byName: Map<string, PlacedUnit[]>): Needed {
  const needed: Needed = { units: [] };
  const seen = new Set<PlacedUnit>();
  /** The entities whose architecture has been asked for by name. */
  const chosen = new Set<string>();
  const later = [top];
  const find = (from: PlacedUnit, name: string, wanted: (unit: PlacedUnit) => boolean): PlacedUnit[] => {
    const namesakes = byName.get(name) ?? [];
    const [first = [], ...others] = nearest(namesakes.filter(wanted), from.file);
    // Two versions of an entity mostly differ in the architecture beside it.
    const version = ([{ file }]: PlacedUnit[]): string =>
      fingerprint(namesakes.filter((unit) => unit.file === file));
    const differing = others.filter((group) => version(group) !== version(first));
    if (differing.length > 0) needed.rivals ??= [first, ...differing].map(([unit]) => unit);
    return first;
  };
  const visit = (unit: PlacedUnit): void => {
    if (seen.has(unit)) return;
    seen.add(unit);
    const ofKind = (name: string, ...kinds: PlacedUnit['kind'][]): PlacedUnit[] =>
      find(unit, name, ({ kind }) => kinds.includes(kind));
    for (const [entity] of unit.architectures) chosen.add(entity);

    for (const name of unit.uses) ofKind(name, 'entity', 'package', 'configuration').forEach(visit);
    for (const [entity, name] of unit.architectures)
      find(unit, entity, (other) => other.kind === 'architecture' && other.label === name).forEach(visit);
    needed.units.push(unit);
    if (unit.kind === 'entity') {
      const own = ({ kind, file }: PlacedUnit): boolean =>
        kind === 'architecture' && (file === unit.file || !chosen.has(unit.name));
      find(unit, unit.name, own).forEach(visit);
    }
    if (unit.kind === 'package') ofKind(unit.name, 'body').forEach(visit);
    for (const name of unit.components) later.push(...ofKind(name, 'entity'));
  };
  for (const unit of later) visit(unit);
  return needed;
}

/** The files of those units in an order that compiles, without their other units, such as a bench at the end. */
export function sourcesOf(needed: PlacedUnit[], unitsIn: Map<FoundFile, PlacedUnit[]>): SourceFile[] {
  const isSecondary = ({ kind }: PlacedUnit): boolean => kind === 'architecture' || kind === 'body';
  const byName = groupBy(needed, ({ name }) => name);
  const byFile = groupBy(needed, ({ file }) => file);
  const files = new Set<FoundFile>();
  const entered = new Set<FoundFile>();
  const add = (file: FoundFile): void => {
    if (entered.has(file)) return;
    entered.add(file);
    for (const unit of byFile.get(file) ?? []) {
      const used = [unit.name, ...unit.uses].flatMap((name) => byName.get(name) ?? []);
      for (const other of used) if (!isSecondary(other)) add(other.file);
    }
    files.add(file);
  };
  needed.forEach(({ file }) => add(file));

  const [names, kept] = [new Set(byName.keys()), new Set(needed)];
  return [...files].map((file) => {
    const unused = unitsIn.get(file)?.filter((unit) => !kept.has(unit)) ?? [];
    const edits = unused.map(({ start, end }) => ({ start, end, text: '' }));
    return { path: file.path, sha256: file.sha256, text: cleanSource(applyEdits(file.text, edits), names) };
  });
}
