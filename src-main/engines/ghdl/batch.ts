import { randomUUID } from 'node:crypto';
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Script } from '@shared/simulation';
import type { Stretch } from './launch';
import { encodeScript } from './protocol';

/** Scripts written to a steps file, any stretch of which can be launched. */
export class Batch {
  private readonly path: string;
  private readonly offsets: number[] = [];
  /** The indexes of the scripts that start from power-on. */
  private readonly fresh: number[] = [];
  private words = 0;

  constructor(folder: string) {
    this.path = join(folder, `${randomUUID()}.steps`);
  }

  get size(): number {
    return this.offsets.length;
  }

  /** Takes `first` and as many of the rest as fit the slots. Returns the first script that is left over. */
  fill(
    first: Script,
    rest: Iterator<Script, undefined>,
    slots: number,
    signal: AbortSignal,
  ): Script | undefined {
    const file = openSync(this.path, 'w');
    try {
      for (let script = first; ;) {
        signal.throwIfAborted();
        const next = rest.next().value;
        const words = encodeScript(script, next?.continues === true);
        if (this.size === 0 || !script.continues) this.fresh.push(this.size);
        this.offsets.push(this.words);
        this.words += words.length;
        writeSync(file, words);
        if (!next || (!next.continues && this.fresh.length >= slots)) return next;
        script = next;
      }
    } finally {
      closeSync(file);
    }
  }

  /** The last power-on at or before a script. */
  powerOnBefore(index: number): number {
    return Math.max(...this.fresh.filter((start) => start <= index));
  }

  /** From one script up to but excluding another. Builds sit side by side, so the path suits any of them. */
  stretch(from: number, to: number): Stretch {
    const slots = 1 + this.fresh.filter((start) => start > from && start < to).length;
    return {
      stepsName: `../${basename(this.path)}`,
      skippedWords: this.offsets[from],
      scripts: to - from,
      slots,
    };
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}
