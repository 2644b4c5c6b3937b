import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { verbatim } from '../messages/text';
import { applyUpdate, ConsoleBuffer, CONSOLE_LINES, LINE_BYTES } from './console-buffer';

const contents = (lines) => lines.map((line) => line.bytes ?? line.text.en);

describe('the console buffer', () => {
  it('joins fragments into lines, stamped with their first byte', () => {
    const buffer = new ConsoleBuffer();
    buffer.add('sent', 'r01', 10);
    ['r0', '1\r', '\nRead', 'ing\r\n>'].forEach((piece, index) => buffer.add('received', piece, 11 + index));
    expect(buffer.since().lines.map(({ kind, time, bytes }) => [kind, time, bytes])).toEqual([
      ['sent', 10, 'r01'],
      ['received', 11, 'r01\r\n'],
      ['received', 13, 'Reading\r\n'],
      ['received', 14, '>'],
    ]);
  });

  it('starts a new line after a pause', () => {
    const buffer = new ConsoleBuffer();
    buffer.add('received', '>', 0);
    buffer.add('received', 'late', 5000);
    expect(contents(buffer.since().lines)).toEqual(['>', 'late']);
  });

  it.each([
    ['without line ends', 'x'.repeat(65536), 65536 / LINE_BYTES],
    ['of line ends', '\n'.repeat(4096), 4096],
  ])('stays bounded in a flood %s, and counts what it drops', (_, chunk, linesEach) => {
    const buffer = new ConsoleBuffer();
    for (let count = 0; count < 200; count++) buffer.add('received', chunk, 0);
    buffer.add('received', 'the end', 0);
    const { lines, dropped } = buffer.since();
    expect(lines).toHaveLength(CONSOLE_LINES);
    expect(lines.at(-1).bytes).toBe('the end');
    expect(dropped).toBe(200 * linesEach + 1 - CONSOLE_LINES);
    expect(JSON.stringify(buffer).length).toBeLessThan(2 * CONSOLE_LINES * (LINE_BYTES + 60));
  });

  it('loses no byte while there is room', () => {
    const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\xff'), maxLength: 300 }));
    const property = fc.property(pieces, (chunks) => {
      const buffer = new ConsoleBuffer();
      for (const chunk of chunks) buffer.add('received', chunk, 0);
      expect(contents(buffer.since().lines).join('')).toBe(chunks.join(''));
    });
    fc.assert(property, { seed: 1 });
  });

  it('keeps a copy equal to itself through updates', () => {
    const action = fc.constantFrom('a', 'b\n', 'c\nd\ne\nf\ng\nh\ni', 'note', 'clear', 'update');
    const property = fc.property(fc.array(action, { maxLength: 60, size: 'max' }), (actions) => {
      const buffer = new ConsoleBuffer(5);
      let copy = [];
      for (const next of [...actions, 'update']) {
        if (next === 'clear') buffer.clear();
        else if (next === 'note') buffer.note(verbatim('note'), 0);
        else if (next === 'update') copy = applyUpdate(copy, buffer.since(copy.at(-1)?.id));
        else buffer.add('received', next, 0);
      }
      expect(copy).toEqual(buffer.since().lines);
    });
    fc.assert(property, { seed: 2 });
  });
});
