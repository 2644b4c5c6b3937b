// The two files of 32-bit integers through which Banco and its VHDL harness talk.
import type { Observation, Script } from '@shared/simulation';

/** Steps, each followed by its arguments. `end` has one: whether the next script continues this one. */
export const Op = { load: 1, drive: 2, wait: 3, until: 4, end: 5 } as const;

/** The log is triples: the clock times 8 plus one of these, then two values. */
export const Entry = { step: 1, change: 2, write: 3, undefinedRead: 4, beat: 5, end: 6 } as const;
export const ENTRY_BYTES = 12;

export function encodeScript({ steps }: Script, continued: boolean): Int32Array {
  const words: number[] = [];
  for (const step of steps) {
    if (step.op === 'drive') words.push(Op.drive, step.pin, step.value);
    else if (step.op === 'wait') words.push(Op.wait, step.clocks);
    else if (step.op === 'until') words.push(Op.until, step.limit, step.pin, step.value);
    else {
      words.push(Op.load, step.junk, step.blocks.length);
      for (const { address, bytes } of step.blocks) {
        words.push(address, bytes.length);
        for (const byte of bytes) words.push(byte);
      }
    }
  }
  words.push(Op.end, Number(continued));
  return Int32Array.from(words);
}

type Growing = Observation & Record<'stepStarts' | 'changes' | 'writes' | 'undefinedReads', number[]>;

const begin = (): Growing => ({
  end: 'aborted',
  cycles: 0,
  stepStarts: [],
  changes: [],
  writes: [],
  undefinedReads: [],
});

export class LogDecoder {
  /** The script under way, as far as the log has told of it. */
  unfinished = begin();

  /** Takes whole entries, and gives the scripts that they bring to an end. */
  *decode(words: Int32Array): Generator<Observation> {
    for (let index = 0; index < words.length; index += 3) {
      const seen = this.unfinished;
      const kind = words[index] & 7;
      const clock = (seen.cycles = words[index] >> 3);
      if (kind === Entry.step) seen.stepStarts.push(clock);
      else if (kind === Entry.change) seen.changes.push(clock, words[index + 1], words[index + 2]);
      else if (kind === Entry.write) seen.writes.push(clock, words[index + 1], words[index + 2]);
      else if (kind === Entry.undefinedRead) seen.undefinedReads.push(clock);
      else if (kind === Entry.end) {
        seen.end = words[index + 1] === 1 ? 'timeout' : 'finished';
        this.unfinished = begin();
        yield seen;
      }
    }
  }
}
