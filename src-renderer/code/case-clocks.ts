import type { Replay } from '@shared/report';

/** The memory lab writes a byte for every four bits of its message. */
const BITS_A_WRITE = 4;

/** For each bit of a case's message, the clock at which the design gave its code, as far as it got. */
export function clocksOfBits({ lab, transactions }: Pick<Replay, 'lab' | 'transactions'>): number[] {
  if (lab === 'recursive-encoder') return transactions.map(({ from }) => from);
  const firstWrites = new Map<number, number>();
  for (const { kind, address = 0, expected, from } of transactions) {
    if (kind === 'write' && expected !== undefined && !firstWrites.has(address))
      firstWrites.set(address, from);
  }
  return [...firstWrites]
    .sort(([a], [b]) => a - b)
    .flatMap(([, clock]) => new Array<number>(BITS_A_WRITE).fill(clock));
}
