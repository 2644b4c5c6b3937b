import { createInterface } from 'node:readline/promises';
import type { FlashStep } from '@shared/board/flash';
import { stepTitles } from '@shared/messages/board-steps';
import type { JobContext } from '../board/flash/job';
import { clearProgress, plainLine, showProgress } from './terminal';

const BAR = 20;
const marks: Partial<Record<FlashStep['state'], string>> = {
  done: '✓',
  skipped: '-',
  failed: '✕',
  cancelled: '✕',
};

function tell(line: string): void {
  clearProgress();
  process.stderr.write(`${plainLine(line)}\n`);
}

function barOf(progress: number | undefined): string {
  if (progress === undefined) return '…';
  return ` [${'#'.repeat(Math.round(progress * BAR)).padEnd(BAR)}] ${Math.round(progress * 100)}%`;
}

/** Ticks the steps off on a terminal. What the user must do is said even when standard error is a file. */
export function stepPrinter(): (steps: FlashStep[]) => void {
  const told = new Set<string>();
  const tellOnce = (line: string): void => {
    if (!told.has(line)) tell(line);
    told.add(line);
  };
  return (steps) => {
    for (const { name, state, progress, notes, request } of steps) {
      const title = stepTitles[name]().en;
      if (request) tellOnce(request.text.en);
      else if (state === 'running') showProgress(`${title}${barOf(progress)}`);
      else if (marks[state] && process.stderr.isTTY) {
        tellOnce(`${marks[state]} ${title}`);
        for (const { en } of notes) tellOnce(`    ${en}`);
      }
    }
  };
}

/** With no terminal to ask on, other master firmware is refused and a power cycle has to be seen. */
export function terminalAnswers(anyFirmware: boolean): JobContext['answer'] {
  return async ({ kind }, signal) => {
    if (kind === 'firmware' && anyFirmware) return true;
    if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
    // Not as a terminal, which would keep Ctrl+C from the rest of Banco.
    const asker = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
    const question =
      kind === 'firmware' ? 'Load anyway? [y/N] ' : 'If it does not, press Enter when you have.\n';
    const ended = new Promise<undefined>((resolve) => asker.on('close', () => resolve(undefined)));
    const reply = await Promise.race([asker.question(question, { signal }), ended]).catch(() => undefined);
    asker.close();
    return reply !== undefined && (kind !== 'firmware' || /^y/i.test(reply));
  };
}
