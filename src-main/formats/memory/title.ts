import { imageSays } from '@shared/messages/images';
import type { Problem } from '@shared/problem';
import { excerpt, linesOf } from '../text';
import { note } from './image';

const MOST_LINES = 10;
const keyword = /^(?:v[23]\.0|content|begin|width|depth|(?:address_|data_)?radix|memory_init|coefdata)/i;

/** It starts with a word that is no number in any radix, and has nothing of a format's own syntax. */
const isTitle = (words: string): boolean =>
  /^(?=\p{L}*[^\P{L}a-fxz])\p{L}{2}[^=;@]*$/iu.test(words.slice(0, 200)) && !keyword.test(words);

/** For the formats that have no place for a title. Every line keeps its number. */
export function withoutTitle(text: string): { text: string; notes: Problem[] } {
  const notes: Problem[] = [];
  let [start, lines] = [0, 0];
  for (const { line, text: words } of linesOf(text)) {
    if (notes.length === MOST_LINES || !isTitle(words)) break;
    notes.push(note(imageSays.title({ words: excerpt(words) }), line));
    [start, lines] = [text.indexOf(words, start) + words.length, line - 1];
  }
  return { text: '\n'.repeat(lines) + text.slice(start), notes };
}
