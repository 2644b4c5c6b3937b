import type { Memory } from '@shared/memory';
import { imageSays } from '@shared/messages/images';
import type { Problem } from '@shared/problem';
import { MemoryBuilder, note } from '../memory/image';
import type { Scanner } from '../scanner';
import { readInteger, readVhdlByte, type Constants } from './expressions';

/** An array's index range, as far as its declaration tells. */
export interface Bounds {
  low?: number;
  high?: number;
  descending: boolean;
}

export interface Aggregate extends Memory {
  addressed: boolean;
  notes: Problem[];
}

/** Some choices and then an arrow, as in `3 to 5 | 9 =>`. */
const association = /(?!\(\s*others)[\w\s#|+*/()-]{1,400}?(?<!others\s*)=>/iy;

function readChoices(scanner: Scanner, constants: Constants): [from: number, to: number][] {
  const choices: [number, number][] = [];
  do {
    const left = readInteger(scanner, constants);
    const direction = scanner.take(/(?:down)?to\b/iy)?.[0].toLowerCase();
    const right = direction ? readInteger(scanner, constants) : left;
    choices.push(direction === 'downto' ? [right, left] : [left, right]);
  } while (scanner.take(/\|/y));
  scanner.need(/=>/y, '=>');
  return choices;
}

/** Reads the elements of an aggregate, up to its closing bracket or the end of the text. */
export function readAggregate(
  scanner: Scanner,
  constants: Constants,
  bounds: Bounds,
  capacity: number,
): Aggregate {
  const builder = new MemoryBuilder(capacity);
  const notes: Problem[] = [];
  const positional: number[] = [];
  const line = scanner.line;
  let others: number | undefined;
  let addressed = false;
  do {
    if (scanner.take(/others\s*=>/iy)) {
      others = readVhdlByte(scanner, constants);
    } else if (addressed || (positional.length === 0 && scanner.peek(association))) {
      addressed = true;
      const choices = readChoices(scanner, constants);
      const byte = readVhdlByte(scanner, constants);
      for (const [from, to] of choices) {
        if (from === to) builder.setOnce(from, byte, scanner.line);
        else builder.fill(from, to, [byte], scanner.line);
      }
    } else {
      positional.push(readVhdlByte(scanner, constants));
    }
  } while (scanner.take(/,/y) && !scanner.done);

  const low = bounds.low ?? 0;
  if (bounds.descending && positional.length > 0) {
    const high = bounds.high ?? (others === undefined ? low + positional.length - 1 : undefined);
    if (high === undefined) throw scanner.error(imageSays.unknownTop());
    positional.forEach((byte, index) => builder.set(high - index, byte, line));
    notes.push(note(imageSays.downwards(), line));
  } else {
    positional.forEach((byte, index) => builder.set(low + index, byte, line));
  }
  if (others) {
    if (bounds.high === undefined) notes.push(note(imageSays.othersUnbounded(), scanner.line));
    builder.fillGaps(
      low,
      bounds.high ?? Math.max(low, builder.memory().bytes.length - 1),
      others,
      scanner.line,
    );
  }
  return { ...builder.memory(), addressed, notes };
}
