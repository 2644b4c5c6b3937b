import { imageSays } from '@shared/messages/images';
import { verbatim, type Text } from '@shared/messages/text';
import { inputError, type BancoError } from '@shared/problem';
import { excerpt } from './text';

const blanks = /\s*/y;
const nextWord = /\w{1,41}|\S/y;

/** Walks through free-form text. Patterns are sticky (`/…/y`), and blanks before a match are passed over. */
export class Scanner {
  private counted = 0;
  private lines = 1;

  constructor(
    readonly text: string,
    public position = 0,
  ) {}

  /** The line of what was taken last, or of what was looked for in vain. */
  get line(): number {
    for (; this.counted < this.position; this.counted++) if (this.text[this.counted] === '\n') this.lines++;
    for (; this.counted > this.position; this.counted--)
      if (this.text[this.counted - 1] === '\n') this.lines--;
    return this.lines;
  }

  get done(): boolean {
    blanks.lastIndex = this.position;
    blanks.test(this.text);
    // Blanks that end the text are left, so that a message about its end names the last line with words on it.
    if (blanks.lastIndex === this.text.length) return true;
    this.position = blanks.lastIndex;
    return false;
  }

  peek(pattern: RegExp): RegExpExecArray | undefined {
    if (this.done) return undefined;
    pattern.lastIndex = this.position;
    return pattern.exec(this.text) ?? undefined;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    if (match) this.position += match[0].length;
    return match;
  }

  need(pattern: RegExp, what: Text | string): RegExpExecArray {
    const match = this.take(pattern);
    if (match) return match;
    throw this.unexpected(what);
  }

  unexpected(wanted: Text | string): BancoError {
    const what = typeof wanted === 'string' ? verbatim(`"${wanted}"`) : wanted;
    const found = this.peek(nextWord)?.[0];
    return this.error(
      found ? imageSays.expected({ what, found: excerpt(found) }) : imageSays.cutOff({ what }),
    );
  }

  error(text: Text): BancoError {
    return inputError(text, { line: this.line });
  }
}

/**
 * Takes comments out and keeps every line in its place. `pattern` is global. Its group `keep` is for strings,
 * in which a comment's mark means nothing, and its group `open` for a block comment that never closes.
 */
export function withoutComments(text: string, pattern: RegExp): string {
  let kept = '';
  let from = 0;
  for (const { 0: comment, index, groups } of text.matchAll(pattern)) {
    if (groups?.keep) continue;
    if (groups?.open) throw new Scanner(text, index).error(imageSays.openComment());
    kept += text.slice(from, index) + (comment.includes('\n') ? comment.replace(/[^\n]+/g, '') : ' ');
    from = index + comment.length;
  }
  return kept + text.slice(from);
}
