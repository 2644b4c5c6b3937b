import type { ProgrammerName } from '@shared/board/flash';
import type { PortChoice, PortRole } from '@shared/board/ports';
import { stepSays } from '@shared/messages/board-steps';
import { inputError } from '@shared/problem';
import { findSources } from '../../hdl/search';
import { describeImage, oddSize, readImage, staleness, type Image } from '../images/image';
import type { Ports } from '../ports';
import { fpgaProgrammer, mcuProgrammer } from '../programmers/choose';
import { dummyImage } from '../virtual/dummy-image';
import type { StepHandle } from './checklist';
import type { BoardJob, ImageJob } from './job';
import { choosePorts, isRehearsal, requirePort } from './port-choice';

export interface Upload {
  image: Image;
  /** Absent for an image that goes through the master port, and in a rehearsal. */
  programmer?: ProgrammerName;
}

export interface Preparation {
  fpga: Upload;
  firmware?: Upload;
  /** The ports that the job needs, and those of them that are known so far. */
  roles: PortRole[];
  ports: PortChoice;
}

/** A board can be flashed on a computer that has the image but not the sources. */
async function sourcesIn(paths: string[]): Promise<string[]> {
  const found = await Promise.all(paths.map((path) => findSources([path]).catch(() => ({ files: [] }))));
  return found.flatMap(({ files }) => files.map(({ path }) => path));
}

/** Finds all that can be found wrong before the board is touched: in the images, the tools and the choice of ports. */
export async function prepare(
  job: BoardJob,
  load: ImageJob,
  ports: Ports,
  step: StepHandle,
): Promise<Preparation> {
  const rehearsal = isRehearsal(job.ports);
  if (!load.fpga && !rehearsal) throw inputError(stepSays.noImage());
  const image = load.fpga ? await readImage(load.fpga, 'fpga') : dummyImage();
  const program = load.firmware ? await readImage(load.firmware, 'mcu') : undefined;
  step.note(load.fpga ? describeImage(image) : stepSays.dummyImage());
  if (program) step.note(describeImage(program));
  const stale = load.fpga && (await staleness(load.fpga, await sourcesIn(load.design)));
  if (stale) step.warn(stale);

  if (rehearsal && image.kind !== 'rbf') throw inputError(stepSays.virtualTakesRbf(), { file: image.file });
  const fpga = { image, programmer: rehearsal ? undefined : fpgaProgrammer(image, load.programmers) };
  const firmware = program && {
    image: program,
    programmer: rehearsal ? undefined : mcuProgrammer(load.programmers),
  };

  const roles: PortRole[] = [];
  if (job.check) roles.push('tester');
  if (!fpga.programmer) roles.push('loader');
  const chosen = await choosePorts(job.ports, roles, ports);
  // An MCU that is still to be programmed may have no port yet.
  if (job.check && !firmware) requirePort(chosen, 'tester');
  if (!fpga.programmer) {
    requirePort(chosen, 'loader');
    const odd = oddSize(image);
    if (odd) step.warn(odd);
  }
  return { fpga, firmware, roles, ports: chosen };
}
