import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyUpdate, ConsoleBuffer } from '@shared/board/console-buffer';
import { rowsOf } from '@shared/board/console-text';
import { ConsoleDocument } from './console-document';

const text = { hex: false, timestamps: true, language: 'en' };

it('edits its way to the text that it would write afresh', () => {
  const action = fc.constantFrom(
    'a',
    'b\r\n',
    '\r',
    'a longer line than a row of hex\n'.repeat(4),
    'clear',
    'view',
  );
  const property = fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
    const [buffer, document] = [new ConsoleBuffer(6), new ConsoleDocument()];
    let [state, lines, view] = [EditorState.create(), [], text];
    for (const next of actions) {
      if (next === 'clear') buffer.clear();
      else if (next === 'view') view = { ...view, hex: !view.hex };
      else buffer.add('received', next, 0);
      lines = applyUpdate(lines, buffer.since(lines.at(-1)?.id));
      state = state.update({ changes: document.update(lines, view) }).state;
      expect(state.doc.toString()).toBe(
        lines.flatMap((line) => rowsOf(line, view).map((row) => `${row}\n`)).join(''),
      );
    }
  });
  fc.assert(property, { seed: 1 });
});

it('leaves alone the lines that stay', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((bytes, id) => ({ id, time: 0, kind: 'sent', bytes }));
  const [document, view] = [new ConsoleDocument(), { ...text, timestamps: false }];
  document.update([a, b], view);
  expect(document.update([b, c], view)).toEqual([
    { from: 0, to: 4, insert: '' },
    { from: 8, to: 8, insert: '→ c\n' },
  ]);
});
