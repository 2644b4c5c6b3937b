import { messageIn, OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import type { RamCase } from '@shared/labs/ram-case';
import { encoderSays } from '@shared/messages/memory-encoder';
import type { Fault } from '@shared/report';
import { backgroundByte, type Observation } from '@shared/simulation';
import type { Failure, Play } from '../lab';
import { isError, judgeRuns } from '../ram-design/judge';
import { firstOwnWrite } from '../ram-design/memory-rules';
import { stimulusFor } from '../ram-design/stimulus';
import { WriteLog } from '../ram-design/timeline';
import { assignment, runOf } from './assignment';
import { mistakes, otherTaps, type Evidence } from './mistakes';

/** A message on which no two of the usual mistakes agree. A shrunk case is often too plain to tell them apart. */
const TELLING = [0xa3, 0x2f, 0x04, 0xd6, 0x43, 0x0d, 0xe9, 0x7b];

interface Outcome {
  evidence: Evidence;
  /** The run's first error, if it has one. */
  fault?: Fault;
  index: number;
}

/** The first run that fails, else the last. */
function outcomeOf(testCase: RamCase, observation: Observation): Outcome {
  const judged = judgeRuns(testCase, observation, assignment);
  const { played, faults } = judged.find((run) => run.faults.some(isError)) ?? judged[judged.length - 1];
  const log = new WriteLog(observation.writes);
  const written = new Map<number, number>();
  for (let at = firstOwnWrite(log, played, assignment, false); at < log.from(played.end); at++) {
    written.set(log.address(at), log.byte(at));
  }
  const { ram } = played.run;
  const { junk = 0 } = testCase;
  const loaded = new Map(
    ram.flatMap(({ address, bytes }) => bytes.map((byte, offset) => [address + offset, byte] as const)),
  );
  const byteAt = (address: number): number => loaded.get(address) ?? backgroundByte(junk, address);
  const later = played.index > 0;
  return {
    evidence: { message: messageIn(ram, junk), byteAt, later, written },
    fault: faults.find(isError),
    index: played.index,
  };
}

async function tryOut(cases: RamCase[], play: Play): Promise<Outcome[]> {
  const observations = await play(cases.map((testCase) => stimulusFor(testCase, assignment).script));
  return observations.map((observation, index) => outcomeOf(cases[index], observation));
}

/** A reset is to blame only if the run after it passes alone. */
async function blameReset(failure: Failure<RamCase>, play: Play): Promise<Failure<RamCase>> {
  const [{ index }] = await tryOut([failure.case], play);
  const alone = { ...failure.case, runs: [failure.case.runs[index]] };
  const [{ fault }] = await tryOut([alone], play);
  return fault ? explain({ case: alone, fault }, play) : failure;
}

async function diagnose({ case: testCase, fault }: Failure<RamCase>, play: Play): Promise<Fault> {
  const telling = { name: testCase.name, runs: testCase.runs.slice(0, 2).map(() => runOf(TELLING)) };
  const [own, second] = await tryOut([testCase, telling], play);
  const spoilsAll = second.fault !== undefined && second.index === 0;
  for (const { cause, occasional, explain: sentenceFor } of fault.rule === 'no-done' ? [] : mistakes) {
    const sentence = sentenceFor(own.evidence);
    // Writing nothing at all fits any count, and so shows nothing.
    const confirmed = second.evidence.written.size > 0 && sentenceFor(second.evidence) !== undefined;
    const rare =
      occasional && !second.fault && (own.evidence.written.size > 0 || own.evidence.message.length > 1);
    if (sentence && (confirmed || rare)) return { ...fault, cause, notes: [sentence] };
  }
  if (!spoilsAll) return fault;
  const unlikeThisYear = !second.evidence.written.has(OUTPUT_ADDRESS);
  const note = unlikeThisYear ? encoderSays.anotherYear() : otherTaps([second.evidence, own.evidence]);
  return note ? { ...fault, notes: [...(fault.notes ?? []), note] } : fault;
}

export async function explain(failure: Failure<RamCase>, play: Play): Promise<Failure<RamCase>> {
  const { rule } = failure.fault;
  if (rule === 'reset-recovery') return blameReset(failure, play);
  if (!['wrong-output', 'stray-write', 'no-done'].includes(rule)) return failure;
  return { case: failure.case, fault: await diagnose(failure, play) };
}
