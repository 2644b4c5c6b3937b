import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Text } from '@shared/messages/text';
import { vcdSays } from '@shared/messages/vcd';
import { inputError, type BancoError, type Problem } from '@shared/problem';
import { MAX_VALUE_LENGTH } from '../../waves/layout';
import { decodeText, excerpt } from '../text';

const SPACE = 0x20;
const [FEED, RETURN] = [0x0a, 0x0d];

/**
 * Splits a stream of bytes into words. Every control character is a space, which covers all line endings and the
 * zeros that a crash can leave at the end of a file.
 */
export class Scanner {
  bytes: Buffer = Buffer.alloc(0);
  /** The present word is `bytes[start, end)`. */
  start = 0;
  end = 0;
  /** No more bytes will come. */
  finished = false;
  /** The code page that the start of the file shows, if it shows one. */
  codePage?: string;
  readonly warnings: Problem[] = [];
  private feeds = 0;
  private returns = 0;
  /** The present word may go on in the next chunk. */
  private partial = false;

  constructor(private readonly file?: string) {}

  get line(): number {
    return 1 + (this.feeds || this.returns);
  }

  feed(chunk: Uint8Array): void {
    const rest = this.bytes.subarray(this.partial ? this.start : this.end);
    this.bytes = Buffer.concat([rest, chunk]);
    this.start = this.end = 0;
    this.partial = false;
  }

  finish(): void {
    this.feed(new Uint8Array(0));
    this.finished = true;
  }

  /** Moves to the next whole word. False when the bytes so far hold no more. */
  next(): boolean {
    const { bytes } = this;
    const length = bytes.length;
    let at = this.end;
    for (; at < length && bytes[at] <= SPACE; at++) {
      if (bytes[at] === FEED) this.feeds++;
      else if (bytes[at] === RETURN) this.returns++;
    }
    const start = (this.start = at);
    while (at < length && bytes[at] > SPACE) at++;
    this.end = at;
    if (at - start > MAX_VALUE_LENGTH) throw this.error(vcdSays.tooWide({ limit: MAX_VALUE_LENGTH }));
    if (at < length) return true;
    this.partial = !this.finished;
    return this.finished && at > start;
  }

  /** Whether the file ends with the present word, with not even a line ending after it. */
  get unterminated(): boolean {
    return this.finished && this.end === this.bytes.length;
  }

  /** The present word with a character for each byte, whatever its encoding. */
  word(skip = 0): string {
    return this.bytes.toString('latin1', this.start + skip, this.end);
  }

  /** A word as the text that it stands for. */
  decode(word: string): string {
    if (isAsciiWord(word)) return word;
    const bytes = Buffer.from(word, 'latin1');
    return this.codePage && !isUtf8(bytes) ? iconv.decode(bytes, this.codePage) : decodeText(bytes);
  }

  /** A word, short enough for a message. */
  quote(word = this.word()): string {
    return excerpt(this.decode(word.slice(0, 200)));
  }

  error(text: Text, line = this.line): BancoError {
    return inputError(text, { file: this.file, line });
  }

  warn(text: Text, line?: number): void {
    this.warnings.push({ kind: 'input', text, file: this.file, line });
  }
}

export const isAsciiWord = (word: string): boolean => !/[\x80-\xff]/.test(word);
