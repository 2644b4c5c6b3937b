import type { Extension, Text as Document } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import type { Severity } from '@shared/report';

/** Words about one line: a finding's go under it, and the cursor's beside it. */
export interface Mark {
  line: number;
  tone: Severity | 'cursor';
  words: string;
}

class Remark extends WidgetType {
  constructor(private readonly mark: Mark) {
    super();
  }

  toDOM(): HTMLElement {
    const { tone, words } = this.mark;
    const element = document.createElement(tone === 'cursor' ? 'span' : 'div');
    element.className = tone === 'cursor' ? 'here' : `remark ${tone}`;
    element.textContent = words;
    return element;
  }
}

export const lineIn = (document: Document, line: number): ReturnType<Document['line']> =>
  document.line(Math.min(Math.max(line, 1), document.lines));

export function drawMarks(document: Document, marks: Mark[]): Extension {
  const decorations = marks.flatMap((mark) => {
    const { from, to } = lineIn(document, mark.line);
    return [
      Decoration.line({ class: `marked ${mark.tone}` }).range(from),
      Decoration.widget({ widget: new Remark(mark), block: mark.tone !== 'cursor', side: 1 }).range(to),
    ];
  });
  return EditorView.decorations.of(Decoration.set(decorations, true));
}
