import { mcuProgrammers, type ProgrammerChoice, type ProgrammerName } from '@shared/board/flash';
import { programmerSays } from '@shared/messages/board-programmers';
import { inputError, missingError } from '@shared/problem';
import { findTool, howToInstall, requireTool, tools } from '../../system/tools';
import { UNCOMPRESSED_BYTES, type Image } from '../images/image';
import { programmers } from './catalogue';

export function mcuProgrammer(choice: ProgrammerChoice): ProgrammerName {
  const name = choice.mcu ?? mcuProgrammers.find((candidate) => findTool(candidate));
  if (!name) throw missingError(programmerSays.noneForMcu({ how: howToInstall('openocd') }));
  requireTool(name);
  return name;
}

/** The programmer for an FPGA image, or none when it goes through the master port. */
export function fpgaProgrammer(image: Image, choice: ProgrammerChoice): ProgrammerName | undefined {
  const { kind, file } = image;
  if (kind === 'rbf' && !choice.fpga) return undefined;
  const name = choice.fpga ?? (kind === 'sof' ? 'quartus_pgm' : 'openFPGALoader');
  if (!programmers[name].takes.includes(kind)) {
    throw inputError(programmerSays.wrongKind({ tool: tools[name].title, kind }), { file });
  }
  // The size tells only for the lab's own FPGA.
  if (kind === 'rbf' && !choice.board && image.bytes.length < UNCOMPRESSED_BYTES) {
    throw inputError(programmerSays.compressed(), { file });
  }
  requireTool(name);
  return name;
}
