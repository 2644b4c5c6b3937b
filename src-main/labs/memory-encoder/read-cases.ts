import { encodeMessage, messageIn, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import type { RamCase, RamRun } from '@shared/labs/ram-case';
import { memoryOf } from '@shared/memory';
import { caseFileSays } from '@shared/messages/case-files';
import type { Problem } from '@shared/problem';
import type { Claim } from '../../formats/cases/case-file';
import { readRamCases } from '../../formats/cases/read';

const MOST_NAMED = 3;

/** What a right design leaves at each address. */
function rightBytes({ ram }: RamRun): (address: number) => number {
  const coded = encodeMessage(messageIn(ram));
  let loaded: Uint8Array | undefined;
  return (address) => coded[address - OUTPUT_ADDRESS] ?? (loaded ??= memoryOf(ram).bytes)[address] ?? 0;
}

/** The first wrong byte of each case that has one. */
function* wrongClaims(claims: Iterable<Claim>, file: string): Generator<Problem> {
  const known = new WeakMap<RamRun, (address: number) => number>();
  let lastWrong: RamCase | undefined;
  for (const claim of claims) {
    if (claim.case === lastWrong) continue;
    const run = claim.case.runs[claim.run];
    const rightAt = known.get(run) ?? rightBytes(run);
    // A bench comes back to each run once for every byte.
    if (claim.bytes.length === 1) known.set(run, rightAt);
    const index = Array.from(claim.bytes).findIndex(
      (byte, offset) => byte !== rightAt(claim.address + offset),
    );
    if (index < 0) continue;
    lastWrong = claim.case;
    const address = claim.address + index;
    const text = caseFileSays.wrongFile({
      name: claim.case.name,
      found: claim.bytes[index],
      address,
      right: rightAt(address),
    });
    yield { kind: 'input', text, file, line: claim.lineOf?.(index) };
  }
}

/** Only the stimulus is taken from the file. What it expects is held against the lab's arithmetic, never against a design. */
export async function readCases(file: string): Promise<{ cases: RamCase[]; warnings: Problem[] }> {
  const { cases, claims, warnings } = await readRamCases(file);
  const wrong: Problem[] = [];
  let count = 0;
  for (const problem of wrongClaims(claims(), file)) if (count++ <= MOST_NAMED) wrong.push(problem);
  if (count > MOST_NAMED + 1) wrong[MOST_NAMED].text = caseFileSays.moreWrong({ count: count - MOST_NAMED });
  return { cases, warnings: [...wrong, ...warnings] };
}
