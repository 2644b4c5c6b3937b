import { labNames, type LabName } from '@shared/labs/names';
import type { Lab } from './lab';

/** Each folder here whose index.ts exports `lab` is a lab. */
export const labs: Lab[] = Object.values(
  import.meta.glob<Lab>('./*/index.ts', { eager: true, import: 'lab' }),
).sort((a, b) => labNames.indexOf(a.name) - labNames.indexOf(b.name));

export function labNamed(name: LabName): Lab {
  const lab = labs.find((candidate) => candidate.name === name);
  if (!lab) throw new Error(`No folder holds the lab ${name}`);
  return lab;
}
