import type { Extension, Text as Document } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { uiSays } from '@shared/messages/ui';
import type { Finding } from '@shared/report';
import { t } from '@/core/language';

class Remark extends WidgetType {
  constructor(
    private readonly severity: string,
    private readonly words: string,
  ) {
    super();
  }

  toDOM(): HTMLElement {
    const element = document.createElement('div');
    element.className = `remark ${this.severity}`;
    element.textContent = this.words;
    return element;
  }
}

export const lineIn = (document: Document, line: number): ReturnType<Document['line']> =>
  document.line(Math.min(Math.max(line, 1), document.lines));

/** Tints the line of each finding, and writes its sentence underneath. */
export function findingMarks(document: Document, findings: Finding[]): Extension {
  const marks = findings.flatMap(({ line, severity, message }) => {
    if (line === undefined) return [];
    const { from, to } = lineIn(document, line);
    const widget = new Remark(severity, `${t(uiSays[severity]())}: ${t(message)}`);
    return [
      Decoration.line({ class: `marked ${severity}` }).range(from),
      Decoration.widget({ widget, block: true, side: 1 }).range(to),
    ];
  });
  return EditorView.decorations.of(Decoration.set(marks, true));
}
