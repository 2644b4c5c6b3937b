import { OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import type { RamCase } from '@shared/labs/ram-case';
import { blocksOf, type Memory } from '@shared/memory';
import { caseFileSays } from '@shared/messages/case-files';
import { imageSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import { RAM_SIZE, type Block } from '@shared/simulation';
import { note, type MemoryImage } from '../memory/image';
import { assumptionsIn } from '../memory/read';
import type { CaseFile } from './case-file';

/** The RAM starts as zeros, so those after the message and the last other byte need not be kept. */
export function ramOf({ bytes, named }: Memory): Block[] {
  let end = bytes.length;
  while (end > 1 + bytes[0] && bytes[end - 1] === 0) end--;
  return blocksOf({ bytes: bytes.subarray(0, end), named: named.subarray(0, end) });
}

/** Bytes in the output area and nowhere near it are the answer, as in a dump made after a run, rather than junk. */
function holdsAnswer({ bytes }: Memory): boolean {
  const end = OUTPUT_ADDRESS + 2 * bytes[0];
  const anyIn = (from: number, to?: number): boolean => bytes.subarray(from, to).some((byte) => byte !== 0);
  return anyIn(OUTPUT_ADDRESS, end) && !anyIn(end) && !anyIn(OUTPUT_ADDRESS / 2, OUTPUT_ADDRESS);
}

export function imageCase(image: MemoryImage, name: string): CaseFile {
  const { bytes, named } = image;
  if (bytes.length > RAM_SIZE) throw inputError(imageSays.pastRam({ size: bytes.length }));
  // Decimal is the generator's radix and the course's, so it goes without saying.
  const warnings = [...(image.inferredRadix === 10 ? image.notes : assumptionsIn(image))];
  if (!named[0]) warnings.push(note(caseFileSays.noLength()));
  if (bytes.length <= bytes[0])
    warnings.push(note(caseFileSays.shortImage({ length: bytes[0], last: bytes.length - 1 })));

  // Left in the RAM, the answer would be there for a design that writes nothing.
  const end = holdsAnswer(image) ? OUTPUT_ADDRESS : bytes.length;
  const ram = ramOf({ bytes: bytes.subarray(0, end), named: named.subarray(0, end) });
  const testCase: RamCase = { name, runs: [{ ram }] };
  const answer = blocksOf({ bytes: bytes.subarray(end), named: named.subarray(end) });
  const claims = answer.map((block) => ({
    case: testCase,
    run: 0,
    address: end + block.address,
    bytes: block.bytes,
  }));
  return { cases: [testCase], claims: () => claims, warnings };
}
