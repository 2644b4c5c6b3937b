// Encoding and decoding of text of any length, a piece at a time.
import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import iconv from 'iconv-lite';
import { modulate, parseBits, parseValues } from '@shared/coding/bits';
import { encodeBits, type Code } from '@shared/coding/convolutional';
import { Decoder } from '@shared/coding/viterbi/decoder';
import { PlainKernel } from '@shared/coding/viterbi/plain-kernel';
import { codingSays } from '@shared/messages/coding';
import { inputError } from '@shared/problem';
import { detectEncoding } from '../formats/encoding';
import { fileError, inFile } from '../formats/files';
import { refuseDocument, tidyText } from '../formats/text';
import { byteKernel } from './simd-kernel';

/** Text in pieces that may end anywhere, and the file that errors should name. */
export interface TextSource {
  pieces: AsyncIterable<string> | Iterable<string>;
  file?: string;
}

/** Longer than any number. */
const LOOKAHEAD = 64;

/** A file, or standard input for `-`. */
export function fileSource(file: string, signal: AbortSignal): TextSource {
  async function* pieces(): AsyncGenerator<string> {
    const stream = addAbortSignal(signal, file === '-' ? process.stdin : createReadStream(file));
    let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
    try {
      for await (const bytes of stream as AsyncIterable<Buffer>) {
        if (!decoder) refuseDocument(bytes, file);
        decoder ??= iconv.getDecoder(detectEncoding(bytes));
        yield tidyText(decoder.write(bytes));
      }
    } catch (error) {
      signal.throwIfAborted();
      throw fileError(error, file);
    }
    yield decoder?.end() ?? '';
  }
  return { pieces: pieces(), file: file === '-' ? undefined : file };
}

async function* bitsIn({ pieces, file }: TextSource): AsyncGenerator<Uint8Array> {
  let count = 0;
  for await (const piece of pieces) {
    const bits = inFile(file, () => parseBits(piece, count));
    count += bits.length;
    yield bits;
  }
}

/** Where to cut so that no number is split, and no two of a longer list are left alone to look like `0,8`. */
function safeCut(text: string): number {
  if (text.length < 8 * LOOKAHEAD) return 0;
  const from = text.length - 4 * LOOKAHEAD;
  const blank = text.slice(from).search(/[\s;]/);
  if (blank >= 0) return from + blank;
  const comma = text.indexOf(',', from + 2 * LOOKAHEAD);
  return comma < 0 ? text.length : comma;
}

async function* valuesIn({ pieces, file }: TextSource): AsyncGenerator<Float64Array> {
  let [count, rest] = [0, ''];
  const read = (text: string): Float64Array => {
    const values = Float64Array.from(inFile(file, () => parseValues(text, count)));
    count += values.length;
    return values;
  };
  for await (const piece of pieces) {
    rest += piece;
    const cut = safeCut(rest);
    yield read(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  yield read(rest);
}

export async function* encodeStream(
  code: Code,
  source: TextSource,
  terminate: boolean,
): AsyncGenerator<Uint8Array> {
  let [state, count] = [0, 0];
  let waiting: Uint8Array = new Uint8Array(0);
  for await (const piece of bitsIn(source)) {
    count += piece.length;
    const bits = Buffer.concat([waiting, piece]);
    const whole = bits.length - (bits.length % code.k);
    const coded = encodeBits(code, bits.subarray(0, whole), { state });
    [state, waiting] = [coded.state, bits.subarray(whole)];
    yield coded.bits;
  }
  if (waiting.length > 0) {
    throw inputError(codingSays.partialInput({ count, size: code.k }), { file: source.file });
  }
  yield encodeBits(code, [], { state, terminate }).bits;
}

/** Soft values are decoded as they are, with no rounding. */
export async function* decodeStream(
  code: Code,
  source: TextSource,
  { soft, terminated }: { soft: boolean; terminated: boolean },
): AsyncGenerator<Uint8Array> {
  const decided: Uint8Array[] = [];
  const kernel = soft ? new PlainKernel(code) : byteKernel(code);
  const decoder = new Decoder(code, (bits) => decided.push(bits.slice()), { terminated, kernel });
  for await (const piece of soft ? valuesIn(source) : bitsIn(source)) {
    decoder.write(piece instanceof Float64Array ? piece : modulate(piece));
    yield* decided.splice(0);
  }
  inFile(source.file, () => decoder.end());
  yield* decided;
}
