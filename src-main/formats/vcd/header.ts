import { vcdSays } from '@shared/messages/vcd';
import { parseDuration } from '@shared/waves/time';
import { MAX_VALUE_LENGTH } from '../../waves/layout';
import type { Scanner } from './scanner';
import { kindOfType, type Variable } from './variables';

const MAX_DEPTH = 256;
/** No declaration has this many words. */
const MAX_WORDS = 256;
const DECLARATIONS = new Set(['$var', '$scope', '$upscope', '$timescale', '$timezero', '$enddefinitions']);

/** Reads the declarations, up to `$enddefinitions`. Names are left undecoded. */
export class HeaderReader {
  readonly variables: Variable[] = [];
  /** The first variable declared with each identifier. */
  readonly byId = new Map<string, Variable>();
  tickFs?: bigint;
  done = false;
  /** The path of each open scope, with its final dot. */
  private readonly scopes = [''];
  private keyword?: string;
  private words: string[] = [];
  private line = 0;
  private started = false;

  constructor(private readonly scanner: Scanner) {}

  read(): void {
    while (!this.done && this.scanner.next()) this.take(this.scanner.word());
  }

  private take(word: string): void {
    const lower = word.toLowerCase();
    if (this.keyword === undefined) return this.open(word, lower);
    // An identifier is any run of characters, so one may spell a keyword.
    const isId = this.keyword === '$var' && this.words.length === 2;
    if (lower === '$end' && !isId) return this.close(this.keyword);
    if (!DECLARATIONS.has(this.keyword)) return;
    if ((DECLARATIONS.has(lower) && !isId) || this.words.push(word) > MAX_WORDS) {
      throw this.scanner.error(vcdSays.unclosed({ keyword: this.keyword }), this.line);
    }
  }

  private open(word: string, lower: string): void {
    if (lower === '$end') return;
    if (/^\$[a-z]/.test(lower)) {
      this.started ||= DECLARATIONS.has(lower);
      this.keyword = lower;
      this.words = [];
      this.line = this.scanner.line;
    } else if (this.started && !this.scanner.unterminated) {
      // Before the first declaration anything goes, such as a title or what the simulator printed.
      throw this.scanner.error(vcdSays.strayWords({ words: this.scanner.quote(word) }));
    }
  }

  private close(keyword: string): void {
    const { scanner, words, scopes, line } = this;
    this.keyword = undefined;
    switch (keyword) {
      case '$var':
        return this.declare();
      case '$scope': {
        if (scopes.length > MAX_DEPTH) throw scanner.error(vcdSays.tooDeep({ limit: MAX_DEPTH }), line);
        const name = words.slice(1).join(' ');
        scopes.push(`${scopes.at(-1)}${name}${name && '.'}`);
        return;
      }
      case '$upscope':
        if (scopes.length > 1) scopes.pop();
        return;
      case '$timescale':
        this.tickFs = parseDuration(scanner.decode(words.join(' ')));
        if (!this.tickFs)
          throw scanner.error(vcdSays.badTimescale({ words: this.scanner.quote(words.join(' ')) }), line);
        return;
      case '$timezero':
        if (Number(words[0]) !== 0)
          scanner.warn(vcdSays.timeZero({ words: this.scanner.quote(words.join(' ')) }), line);
        return;
      case '$enddefinitions':
        this.done = true;
    }
  }

  private declare(): void {
    const { scanner, words, line } = this;
    const [type, size, id, ...reference] = words;
    if (type?.toLowerCase() === 'port' && id?.startsWith('<'))
      throw scanner.error(vcdSays.isExtended(), line);
    if (reference.length === 0 || !/^\d+$/.test(size)) {
      throw scanner.error(vcdSays.badVariable({ words: this.scanner.quote(words.join(' ')) }), line);
    }
    const width = Number(size);
    if (width >= MAX_VALUE_LENGTH) throw scanner.error(vcdSays.tooWide({ limit: MAX_VALUE_LENGTH }), line);
    const first = this.byId.get(id);
    if (first && first.width !== width) {
      throw scanner.error(
        vcdSays.twoWidths({ id: this.scanner.quote(id), first: first.width, second: width }),
        line,
      );
    }
    const variable: Variable = {
      scope: this.scopes[this.scopes.length - 1],
      reference: reference.join(' '),
      kind: kindOfType(type),
      width,
      track: first?.track ?? this.byId.size,
    };
    this.variables.push(variable);
    if (!first) this.byId.set(id, variable);
  }
}
