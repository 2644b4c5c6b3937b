// What a design did to the RAM in each run of a replayed case.
import type { Replay } from '@shared/report';
import type { Step } from '@shared/simulation';
import { wholeRam } from './ram';
import { holds, type Range } from './regions';

export type Played = Pick<Replay, 'script' | 'observation' | 'transactions'>;

/** A run lasts from the loading of its RAM to the clock before the next is loaded. */
export interface RunSpan extends Range {
  load: Extract<Step, { op: 'load' }>;
}

export interface Contents {
  /** Negative where the design wrote an undefined byte. */
  bytes: Int16Array;
  /** The clock of the latest write so far to each address. */
  writtenAt: Map<number, number>;
}

/** Only the runs that began: a design that never finishes one does not get to the next. */
export function runSpans({ script, observation }: Played): RunSpan[] {
  const spans: RunSpan[] = [];
  script.steps.forEach((step, index) => {
    if (step.op !== 'load' || index >= observation.stepStarts.length) return;
    const from = observation.stepStarts[index];
    const before = spans.at(-1);
    if (before) before.to = from - 1;
    spans.push({ from, to: observation.cycles - 1, load: step });
  });
  return spans;
}

/** The RAM once this clock's edge has passed. */
export function contentsAt({ observation: { writes } }: Played, span: RunSpan, clock: number): Contents {
  const bytes = Int16Array.from(wholeRam(span.load.blocks, span.load.junk).bytes);
  const writtenAt = new Map<number, number>();
  const sofar = { from: span.from, to: Math.min(clock, span.to) };
  for (let index = 0; index < writes.length; index += 3) {
    if (!holds(sofar, writes[index])) continue;
    // The RAM takes an undefined address for 0.
    const address = Math.max(writes[index + 1], 0);
    const byte = writes[index + 2];
    // Some designs repeat their last write while idle. The byte dates from the first.
    if (!writtenAt.has(address) || bytes[address] !== byte) writtenAt.set(address, writes[index]);
    bytes[address] = byte;
  }
  return { bytes, writtenAt };
}

export function firstRead({ transactions }: Played, span: RunSpan, address: number): number | undefined {
  return transactions.find(
    (each) => each.kind === 'read' && each.address === address && holds(span, each.from),
  )?.from;
}

/** The address of the latest read up to this clock: the byte that the design has in hand. */
export function lastRead({ transactions }: Played, span: RunSpan, clock: number): number | undefined {
  const sofar = { from: span.from, to: clock };
  return transactions.findLast(({ kind, from }) => kind === 'read' && holds(sofar, from))?.address;
}

/** The addresses of the writes so far that the lab holds against the design. */
export function wronglyWritten({ transactions }: Played, span: RunSpan, clock: number): number[] {
  const sofar = { from: span.from, to: clock };
  return transactions.flatMap(({ wrong, from, address }) =>
    wrong && address !== undefined && holds(sofar, from) ? [address] : [],
  );
}

export function neverWritten({ writtenAt }: Contents, { from, to }: Range): number[] {
  return Array.from({ length: to - from + 1 }, (_, offset) => from + offset).filter(
    (address) => !writtenAt.has(address),
  );
}
