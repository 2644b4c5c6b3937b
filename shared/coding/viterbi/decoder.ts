import { codingSays } from '../../messages/coding';
import { inputError } from '../../problem';
import type { Code } from '../convolutional';
import { windowOf, type Kernel, type TrellisWindow } from './kernel';
import { PlainKernel } from './plain-kernel';

/** Takes message bits as they are decided. They are overwritten once it returns. */
export type BitSink = (bits: Uint8Array) => void;

export interface DecodeOptions {
  /** The word ends with a tail, which is left out of the message. */
  terminated?: boolean;
  kernel?: Kernel;
}

/** Throws unless this many received values can be a whole word. */
function checkWordLength({ n, tail }: Code, count: number, terminated: boolean): void {
  if (count % n !== 0) throw inputError(codingSays.partialOutput({ count, size: n }));
  if (terminated && count < tail * n) throw inputError(codingSays.shorterThanTail({ tail: tail * n, count }));
}

/** Viterbi decoding of one word after another, each of any length, in constant memory. */
export class Decoder {
  private readonly kernel: Kernel;
  private readonly terminated: boolean;
  private readonly window: TrellisWindow;
  /** Values in the window, values of the whole word, and rows that the kernel has taken. */
  private held = 0;
  private total = 0;
  private taken = 0;

  constructor(
    private readonly code: Code,
    private readonly sink: BitSink,
    { terminated = false, kernel = new PlainKernel(code) }: DecodeOptions = {},
  ) {
    this.kernel = kernel;
    this.terminated = terminated;
    this.window = windowOf(code);
    kernel.restart();
  }

  /** Received values, positive for a 0. A piece need not end with a symbol. */
  write(values: Int8Array | Float64Array): void {
    const { received } = this.kernel;
    this.total += values.length;
    while (values.length > received.length - this.held) {
      const room = received.length - this.held;
      received.set(values.subarray(0, room), this.held);
      values = values.subarray(room);
      this.slide();
    }
    received.set(values, this.held);
    this.held += values.length;
  }

  /** Decides the rest of the word, and is then ready for the next. */
  end(): void {
    const { code, kernel, terminated } = this;
    checkWordLength(code, this.total, terminated);
    const rows = this.held / code.n;
    const messageRows = terminated ? rows - code.tail : rows;
    kernel.advance(this.taken, messageRows, false);
    kernel.advance(messageRows, rows, true);
    kernel.traceBack(terminated ? 0 : kernel.bestState(), rows);
    this.sink(kernel.decoded.subarray(0, messageRows * code.k));
    this.held = this.total = this.taken = 0;
    kernel.restart();
  }

  /** The rows past `length` are left waiting, since they may turn out to be the tail. */
  private slide(): void {
    const { code, kernel } = this;
    const { length, depth } = this.window;
    const decided = length - depth;
    kernel.advance(this.taken, length, false);
    kernel.traceBack(kernel.bestState(), length);
    this.sink(kernel.decoded.subarray(0, decided * code.k));
    kernel.slide(decided);
    kernel.received.copyWithin(0, decided * code.n);
    this.held = kernel.received.length - decided * code.n;
    this.taken = depth;
  }
}

/** The likeliest message for one whole word. */
export function decode(
  code: Code,
  values: Int8Array | Float64Array,
  options: DecodeOptions = {},
): Uint8Array {
  const message = new Uint8Array(Math.ceil(values.length / code.n) * code.k);
  let length = 0;
  const keep: BitSink = (bits) => {
    message.set(bits, length);
    length += bits.length;
  };
  const decoder = new Decoder(code, keep, options);
  decoder.write(values);
  decoder.end();
  return message.subarray(0, length);
}
