import type { Text } from '@shared/messages/text';
import { vcdSays } from '@shared/messages/vcd';
import type { SignalKind } from '@shared/waves/signal';
import { ChangeBuilder } from '../../waves/builder';
import { CODE_OF, MAX_VALUE_LENGTH } from '../../waves/layout';
import { Identifiers } from './identifiers';
import type { Scanner } from './scanner';
import { unescapeString } from './strings';
import type { Variable } from './variables';

const [HASH, DOLLAR, DIGIT_0, VECTOR, REAL, STRING] = Buffer.from('#$0brs');
const LOWER_CASE = 0x20;
const WORD = 2 ** 32;
const NUMBER = /^[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)$/i;

/** Reads the times and value changes that follow the declarations. */
export class ChangeReader {
  readonly builder: ChangeBuilder;
  /** The tracks that were given reals or strings. */
  readonly written = new Map<number, SignalKind>();
  /** The first time in the file, unless a value comes before it. */
  start?: bigint;
  private readonly identifiers: Identifiers;
  private readonly widths: Uint32Array;
  private readonly events: Uint8Array;
  /** A value that waits for its identifier, which may be in the next chunk. */
  private value?: Buffer;
  private valueStart = 0;
  private valueEnd = 0;
  /** The line on which a section that is being skipped, such as a comment, began. */
  private skipping = 0;
  private dumping = false;

  constructor(
    private readonly scanner: Scanner,
    byId: Map<string, Variable>,
  ) {
    const variables = [...byId.values()];
    this.builder = new ChangeBuilder(byId.size);
    this.identifiers = new Identifiers([...byId.keys()]);
    this.widths = Uint32Array.from(variables, ({ width }) => width);
    this.events = Uint8Array.from(variables, ({ kind }) => Number(kind === 'event'));
  }

  read(): void {
    const { scanner } = this;
    while (scanner.next()) {
      const { bytes, start, end } = scanner;
      const first = bytes[start];
      if (this.value) this.assign(this.value);
      else if (this.skipping) this.skip();
      else if (first === HASH) this.readTime();
      else if (first === DOLLAR) this.readKeyword();
      else if (CODE_OF[first] !== 0 && end - start > 1) this.assignDigit(CODE_OF[first], start + 1);
      else this.hold(first);
    }
    if (scanner.finished && (this.value || this.skipping)) {
      scanner.warn(vcdSays.cutOff(), this.skipping || scanner.line);
    }
  }

  /** A word that is wrong only because the file stops in the middle of it is no error. */
  private reject(text: Text): void {
    if (!this.scanner.unterminated) throw this.scanner.error(text);
    this.scanner.warn(vcdSays.cutOff(), this.scanner.line);
  }

  private skip(): void {
    if (this.scanner.word().toLowerCase() === '$end') this.skipping = 0;
  }

  private readKeyword(): void {
    const word = this.scanner.word();
    if (/^\$(dump(vars|all|on|off)|end)$/i.test(word)) this.dumping = word.length > '$end'.length;
    else if (/^\$(comment|attrbegin|attrend|vcdclose)$/i.test(word)) this.skipping = this.scanner.line;
    else this.reject(vcdSays.badValue({ words: this.scanner.quote(word) }));
  }

  private readTime(): void {
    const { scanner, builder } = this;
    const { bytes, start, end } = scanner;
    // A double keeps the high half of the time and wrapping arithmetic the low half, so 64 bits need no bigint.
    let rough = 0;
    let low = 0;
    let at = start + 1;
    for (let digit; at < end && (digit = bytes[at] - DIGIT_0) >= 0 && digit <= 9; at++) {
      rough = rough * 10 + digit;
      low = (Math.imul(low, 10) + digit) | 0;
    }
    const high = Math.round((rough - (low >>> 0)) / WORD);
    if (at === start + 1 || high >= WORD || (at < end && !/^\.0*$/.test(scanner.word(at - start)))) {
      return this.reject(vcdSays.badTime({ words: this.scanner.quote() }));
    }
    if (!builder.advance(high, low >>> 0)) {
      return this.reject(vcdSays.backwards({ from: String(builder.time), words: this.scanner.quote() }));
    }
    this.start ??= builder.time;
  }

  private hold(first: number): void {
    const { scanner } = this;
    const letter = first | LOWER_CASE;
    if (letter !== VECTOR && letter !== REAL && letter !== STRING && CODE_OF[first] === 0) {
      return this.reject(vcdSays.badValue({ words: this.scanner.quote() }));
    }
    this.value = scanner.bytes;
    this.valueStart = scanner.start;
    this.valueEnd = scanner.end;
  }

  /** The track that the rest of the present word names, or -1. */
  private trackFrom(start: number): number {
    const { scanner, identifiers } = this;
    const track = identifiers.trackOf(scanner.bytes, start, scanner.end);
    if (track < 0) {
      this.reject(vcdSays.unknownId({ id: this.scanner.quote(scanner.word(start - scanner.start)) }));
      return -1;
    }
    if (scanner.unterminated && identifiers.beginsAnother(scanner.word(start - scanner.start))) {
      scanner.warn(vcdSays.maybeCut(), scanner.line);
    }
    this.start ??= 0n;
    if (this.events[track] === 0) return track;
    this.builder.forget(track);
    // A dump lists every variable, but an event has not happened for that.
    return this.dumping ? -1 : track;
  }

  private assignDigit(code: number, idStart: number): void {
    const track = this.trackFrom(idStart);
    if (track >= 0 && this.widths[track] > 0) this.builder.digit(track, code);
  }

  private assign(value: Buffer): void {
    const { valueStart: start, valueEnd: end, builder } = this;
    this.value = undefined;
    const letter = value[start] | LOWER_CASE;
    if (CODE_OF[value[start]] !== 0) return this.assignDigit(CODE_OF[value[start]], this.scanner.start);
    const track = this.trackFrom(this.scanner.start);
    if (track < 0) return;
    if (letter !== VECTOR) return this.assignText(track, letter, value.toString('latin1', start + 1, end));

    const width = this.widths[track];
    if (width === 0) return builder.text(track, value, end, end);
    const length = end > start + 1 ? builder.digits(track, value, start + 1, end, width) : -1;
    if (length > 0 && length <= width) return;
    const words = this.scanner.quote(value.toString('latin1', start, end));
    this.reject(length < 0 ? vcdSays.badValue({ words }) : vcdSays.overflows({ words, width }));
  }

  private assignText(track: number, letter: number, word: string): void {
    if (letter === REAL && !NUMBER.test(word))
      return this.reject(vcdSays.badValue({ words: this.scanner.quote(`r${word}`) }));
    const text = Buffer.from(
      letter === REAL ? word.toLowerCase() : this.scanner.decode(unescapeString(word)),
    );
    if (text.length > MAX_VALUE_LENGTH) return this.reject(vcdSays.tooWide({ limit: MAX_VALUE_LENGTH }));
    if (letter === STRING) this.written.set(track, 'text');
    else if (!this.written.has(track)) this.written.set(track, 'real');
    this.builder.text(track, text);
  }
}
