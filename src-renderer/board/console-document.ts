import type { ConsoleLine } from '@shared/board/console-buffer';
import { rowsOf, type ConsoleView } from '@shared/board/console-text';

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

/** The console as one text. Lines that stay are not rewritten, so a selection survives what comes after it. */
export class ConsoleDocument {
  private shown: { line: ConsoleLine; length: number }[] = [];
  private view: ConsoleView | undefined;

  /** The edits that bring the text up to date, in the positions that it has before any of them. */
  update(lines: readonly ConsoleLine[], view: ConsoleView): Edit[] {
    const first = view === this.view ? this.shown.findIndex(({ line }) => line === lines[0]) : -1;
    const start = Math.max(first, 0);
    let kept = 0;
    while (first >= 0 && kept < lines.length && this.shown[start + kept]?.line === lines[kept]) kept++;

    const offsetOf = (index: number): number =>
      this.shown.slice(0, index).reduce((sum, { length }) => sum + length, 0);
    const added = lines.slice(kept).map((line) => ({ line, text: `${rowsOf(line, view).join('\n')}\n` }));
    const edits = [
      { from: 0, to: offsetOf(start), insert: '' },
      {
        from: offsetOf(start + kept),
        to: offsetOf(Infinity),
        insert: added.map(({ text }) => text).join(''),
      },
    ];
    this.view = view;
    this.shown = [
      ...this.shown.slice(start, start + kept),
      ...added.map(({ line, text }) => ({ line, length: text.length })),
    ];
    return edits;
  }
}
