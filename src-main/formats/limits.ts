import { fileSays } from '@shared/messages/files';
import type { Text } from '@shared/messages/text';
import { inputError, type BancoError } from '@shared/problem';

const MB = 2 ** 20;
const GB = 2 ** 30;

export interface Limit {
  bytes: number;
  /** What it applies to, as in "the limit for a memory image". */
  of: Text;
}

export const limits = {
  source: { bytes: 16 * MB, tokens: 5_000_000, of: fileSays.aSource() },
  /** `bytes` is that of its HDL sources together, and `namesakes` the design units that share a name. */
  folder: { bytes: 64 * MB, entries: 100_000, namesakes: 1000, of: fileSays.allSources() },
  toolProject: { bytes: 16 * MB, of: fileSays.aToolProject() },
  image: { bytes: 16 * MB, of: fileSays.anImage() },
  firmware: { bytes: 16 * MB, of: fileSays.aFirmware() },
  project: { bytes: 64 * MB, of: fileSays.aProject() },
  caseFile: { bytes: 64 * MB, cases: 1_000_000, of: fileSays.aCaseFile() },
  waveform: { bytes: GB, of: fileSays.aWaveform() },
  /** `bytes` is the size once unpacked. */
  zip: { bytes: 256 * MB, entries: 10_000, of: fileSays.aZip() },
} as const;

export function overLimit({ bytes, of }: Limit, file?: string): BancoError {
  const size = bytes >= GB ? `${bytes / GB} GB` : bytes >= MB ? `${bytes / MB} MB` : `${bytes} B`;
  return inputError(fileSays.tooLarge({ size, of }), { file });
}
