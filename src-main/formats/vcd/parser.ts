import iconv from 'iconv-lite';
import { vcdSays } from '@shared/messages/vcd';
import { inputError, type Problem } from '@shared/problem';
import type { TraceData } from '../../waves/layout';
import { detectEncoding } from '../encoding';
import { refuseDocument } from '../text';
import { ChangeReader } from './changes';
import { HeaderReader } from './header';
import { Scanner } from './scanner';
import { signalsOf } from './variables';

const FS_PER_NS = 1_000_000n;
/** Enough to tell the encoding by. */
const HEAD_BYTES = 4096;

/** Waveforms that are not VCD, by their first bytes. */
const otherFormats = [
  { start: /^GHDLwave/, says: vcdSays.isGhw },
  { start: /^(\0{7}.I|\xfe\0{3})/s, says: vcdSays.isFst },
  { start: /^.\x8b/s, says: vcdSays.isGzip },
];

export interface Waveform {
  data: TraceData;
  warnings: Problem[];
}

/** Turns the bytes of a VCD file, in chunks of any size, into a trace. It keeps no chunk that it is given. */
export class VcdParser {
  private readonly scanner: Scanner;
  private readonly header: HeaderReader;
  private changes?: ChangeReader;
  private head?: Buffer = Buffer.alloc(0);
  /** For UTF-16 and UTF-32. Every other encoding agrees with ASCII, and only its names and strings are decoded. */
  private decoder?: ReturnType<typeof iconv.getDecoder>;

  constructor(private readonly file?: string) {
    this.scanner = new Scanner(file);
    this.header = new HeaderReader(this.scanner);
  }

  write(chunk: Uint8Array): void {
    if (!this.head) return this.scan(chunk);
    this.head = Buffer.concat([this.head, chunk]);
    if (this.head.length >= HEAD_BYTES) this.begin(this.head);
  }

  end(): Waveform {
    const { scanner, header, file } = this;
    if (this.head?.length === 0) throw inputError(vcdSays.empty(), { file });
    if (this.head) this.begin(this.head);
    scanner.finish();
    this.read();
    if (header.variables.length === 0) throw inputError(vcdSays.notVcd(), { file });
    if (!header.done) scanner.warn(vcdSays.cutInHeader(), scanner.line);
    else if (!header.tickFs) scanner.warn(vcdSays.noTimescale());

    const { builder, written, start = 0n } = this.changes ?? new ChangeReader(scanner, header.byId);
    const signals = signalsOf(header.variables, written, scanner);
    const tickFs = header.tickFs ?? FS_PER_NS;
    return {
      data: { tickFs, start, end: builder.time, signals, changes: builder.finish() },
      warnings: scanner.warnings,
    };
  }

  private begin(head: Buffer): void {
    this.head = undefined;
    refuseDocument(head, this.file);
    const other = otherFormats.find(({ start }) => start.test(head.toString('latin1', 0, 16)));
    if (other) throw inputError(other.says(), { file: this.file });
    const encoding = detectEncoding(head.subarray(0, HEAD_BYTES));
    if (/^utf-(16|32)/.test(encoding)) this.decoder = iconv.getDecoder(encoding);
    else if (encoding !== 'utf-8') this.scanner.codePage = encoding;
    this.scan(head.subarray(head.toString('utf8', 0, 3) === '\ufeff' ? 3 : 0));
  }

  private scan(chunk: Uint8Array): void {
    this.scanner.feed(this.decoder ? Buffer.from(this.decoder.write(Buffer.from(chunk))) : chunk);
    this.read();
  }

  private read(): void {
    this.header.read();
    if (this.header.done) (this.changes ??= new ChangeReader(this.scanner, this.header.byId)).read();
  }
}
