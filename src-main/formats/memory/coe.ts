import { denseMemory, namedRows, type Memory } from '@shared/memory';
import { byteText } from '@shared/memory-formats';
import { imageSays } from '@shared/messages/images';
import { inputError, type Problem } from '@shared/problem';
import { Scanner } from '../scanner';
import { excerpt } from '../text';
import { MemoryBuilder, note, type MemoryImage, type ReadOptions } from './image';
import { readByte, type Base } from './numbers';

const comment = /(?:;|#|\/\/|--).*/y;
const keyword = /([a-z]\w*)\s*=/iy;
const word = /[^\s,;=]+/y;

function skipComments(scanner: Scanner): void {
  while (scanner.take(comment));
}

/** What follows a ";" on its line is a comment, unless a whole file was written on one line. */
function endStatement(scanner: Scanner): string {
  return scanner.take(/;(?=[ \t]*memory_initialization_\w+\s*=)|;.*/iy)?.[0] ?? '';
}

/** Hands over each word of the vector, and tells whether a ";" ended it. */
function scanVector(scanner: Scanner, visit: (word: string) => void): boolean {
  let afterComma = true;
  let lastLine = 0;
  while (!scanner.done && !scanner.peek(keyword)) {
    if (scanner.take(/,/y)) {
      if (afterComma && scanner.line === lastLine) throw scanner.error(imageSays.emptyCell());
      afterComma = true;
    } else if (scanner.peek(/;/y)) {
      // After a comma or on a line of its own, a ";" may only start a comment between values.
      const mayGoOn = afterComma || scanner.line > lastLine;
      if (/^;\s?[\da-f]{1,8}[;,]/i.test(endStatement(scanner))) throw scanner.error(imageSays.afterVector());
      skipComments(scanner);
      if (scanner.done || scanner.peek(keyword)) return true;
      if (!mayGoOn) throw scanner.error(imageSays.afterVector());
    } else {
      visit(scanner.need(word, imageSays.aValue())[0]);
      afterComma = false;
      lastLine = scanner.line;
    }
  }
  if (afterComma) throw scanner.unexpected(imageSays.aValue());
  return false;
}

export function readCoe(text: string, { capacity }: ReadOptions): MemoryImage {
  const scanner = new Scanner(text);
  const notes: Problem[] = [];
  let radix: Base | undefined;
  let vector: Scanner | undefined;
  for (skipComments(scanner); !scanner.done; skipComments(scanner)) {
    const name = scanner.need(keyword, imageSays.aSetting({ example: 'memory_initialization_radix=16;' }))[1];
    if (/^(memory_initialization_vector|coefdata)$/i.test(name)) {
      if (vector) throw scanner.error(imageSays.secondVector());
      // The radix may come later, so the values are read on a second pass.
      vector = new Scanner(text, scanner.position);
      if (!scanVector(scanner, () => {})) notes.push(note(imageSays.unended(), scanner.line));
      continue;
    }
    const value = scanner.need(/[^;\n]+/y, imageSays.aValue())[0].trim();
    if (/^(memory_initialization_)?radix$/i.test(name)) {
      radix = ([2, 8, 10, 16] as const).find((base) => String(base) === value);
      if (!radix) throw scanner.error(imageSays.badRadix({ word: excerpt(value), radixes: '2, 8, 10, 16' }));
    }
    endStatement(scanner);
  }
  if (!vector) throw scanner.unexpected('memory_initialization_vector');
  if (!radix) throw inputError(imageSays.noRadix(), { line: vector.line });

  const builder = new MemoryBuilder(capacity);
  let address = 0;
  scanVector(vector, (value) => builder.set(address++, readByte(value, radix, vector.line), vector.line));
  return { ...builder.memory(), format: 'coe', addressed: false, notes };
}

export function* writeCoe(memory: Memory): Generator<string> {
  yield 'memory_initialization_radix=16;';
  yield 'memory_initialization_vector=';
  for (const { address, bytes } of namedRows(denseMemory(memory.bytes), 16)) {
    const last = address + bytes.length === memory.bytes.length;
    yield bytes.map((byte) => byteText(byte, 16)).join(', ') + (last ? ';' : ',');
  }
}
