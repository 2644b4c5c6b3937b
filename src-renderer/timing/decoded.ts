// The rows that show a lab's transactions, and beside them what it expected.
import type { Transaction } from '@shared/report';
import { lastPassing } from '@shared/waves/bisect';
import { spanOfClocks } from './clocks';
import type { Decoding } from './rows';
import type { Span } from './span';

export interface Box extends Span {
  label: string;
  tone: Transaction['kind'] | 'expected';
  wrong: boolean;
  transaction: Transaction;
}

export function boxesOf(transactions: readonly Transaction[], decoding: Decoding, periodPs: number): Box[] {
  return transactions
    .flatMap((transaction): Box[] => {
      const { from, to, kind, label, expected, wrong = false } = transaction;
      const box = { ...spanOfClocks(from, to, periodPs), wrong, transaction };
      if (decoding === 'transactions') return [{ ...box, label, tone: kind }];
      return expected === undefined ? [] : [{ ...box, label: expected, tone: 'expected' }];
    })
    .sort((one, other) => one.transaction.from - other.transaction.from);
}

/** The index of the last box that starts at or before a time, or -1. */
export const boxIndex = (boxes: readonly Box[], time: bigint): number =>
  lastPassing(boxes.length, (index) => boxes[index].from <= time);

export function boxAt(boxes: readonly Box[], time: bigint): Box | undefined {
  const box = boxes[boxIndex(boxes, time)] as Box | undefined;
  return box && time < box.to ? box : undefined;
}
