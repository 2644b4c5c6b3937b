import { Random } from '@shared/random';
import { RBF_END, RBF_START } from '../images/headers';
import type { Image } from '../images/image';

const USUAL_BYTES = 210_000;

/** Something to load in a rehearsal, for whoever has no Quartus to build an image with. It configures no real FPGA. */
export function dummyImage(): Image {
  const body = Buffer.from(new Random(1).bytes(USUAL_BYTES - RBF_START.length - RBF_END.length));
  return { file: 'dummy.rbf', kind: 'rbf', bytes: Buffer.concat([RBF_START, body, RBF_END]) };
}
