import { createColors } from 'picocolors';
import { describeProblem, type Problem } from '@shared/problem';

export const colours = createColors(process.stdout.isTTY === true && !process.env.NO_COLOR);

/** Shows control characters instead of obeying them, so that a name or message cannot redraw the terminal. */
export function plain(words: string): string {
  return words.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, escape);
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The same for words that must stay on their line. */
export function plainLine(words: string): string {
  return plain(words).replace(/[\n\t]/g, escape);
}

let progressShown = false;

/** One line on standard error that the next replaces, and only on a terminal. */
export function showProgress(line: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\x1b[K${plainLine(line).slice(0, (process.stderr.columns || 80) - 1)}`);
  progressShown = line !== '';
}

export function clearProgress(): void {
  if (progressShown) showProgress('');
}

export function print(lines: string): void {
  clearProgress();
  process.stdout.write(`${lines}\n`);
}

export function printJson(document: unknown): void {
  print(plain(JSON.stringify(document, null, 2)));
}

export function printProblem(problem: Omit<Problem, 'kind'>, label: 'error' | 'warning'): void {
  clearProgress();
  process.stderr.write(`${label}: ${plain(describeProblem(problem, 'en'))}\n`);
}
