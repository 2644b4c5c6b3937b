import type { LabName } from '@shared/labs/names';
import { shippedFile } from '../system/paths';

export const examplesFolder = (): string => shippedFile('examples');

/** The passing project that is shipped for a lab. */
export const exampleOf = (lab: LabName): string => shippedFile('examples', lab, `${lab}.banco`);
