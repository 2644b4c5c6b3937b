import { isAscii } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE = 4096;

/** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
const marks: [encoding: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** What Windows, its console and older Macs write in western Europe. The first wins a tie. */
const westernPages = ['windows-1252', 'cp850', 'macintosh'];

function markedEncoding(bytes: Uint8Array): string | undefined {
  return marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** Latin text in UTF-16 has a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(bytes.length, SAMPLE);
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index & 1]++;
  const [even, odd] = zeros;
  if (odd > length / 4 && even <= odd / 8) return 'utf-16le';
  if (even > length / 4 && odd <= even / 8) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Uint8Array, cutOff: boolean): boolean {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: cutOff });
    // A lone accent that ends a file is likelier a code page's than the start of a character.
    return !cutOff || /[^\0-\x7f]/.test(text);
  } catch {
    return false;
  }
}

/** The bytes outside ASCII with a little of what surrounds them: code and digits say nothing of a code page. */
function accentedSample(bytes: Uint8Array): Buffer {
  const sample: number[] = [];
  for (let index = 0, taken = 0; index < bytes.length && sample.length < SAMPLE; index++) {
    if (bytes[index] < 0x80) continue;
    sample.push(...bytes.subarray(Math.max(taken, index - 8), (taken = index + 8)));
  }
  return Buffer.from(sample);
}

function likeliestPage(bytes: Uint8Array): string {
  const sample = accentedSample(bytes);
  const count = (page: string, pattern: RegExp): number =>
    iconv.decode(sample, page).match(pattern)?.length ?? 0;
  // Other scripts come in whole words. On a few scattered accents, statistics do worse than a western guess.
  if (count('latin1', /[\x80-\xff]{3}/g) * 6 > count('latin1', /[\x80-\xff]/g)) {
    const match = chardet.analyse(sample).find(({ name }) => !/^UTF|^ASCII/.test(name));
    if (match && iconv.encodingExists(match.name)) return match.name;
  }
  const usual =
    /[àèéìòùáíóúâêîôûäöüßçñ°µ€\u00a0]|(?<!\p{L})[ÀÈÉ“‘]|[’”…](?!\p{L})|(?<=\p{L})’(?=\p{L})| [–—] /gu;
  const scores = westernPages.map((page) => count(page, usual));
  return westernPages[scores.indexOf(Math.max(...scores))];
}

/** A name that iconv-lite knows. The start of a file is enough, for a reader that streams. */
export function detectEncoding(bytes: Uint8Array): string {
  const evident = markedEncoding(bytes) ?? wideEncoding(bytes);
  if (evident) return evident;
  return isAscii(bytes) || isUtf8(bytes, false) || isUtf8(bytes, true) ? 'utf-8' : likeliestPage(bytes);
}

/** UTF-8's Latin letters and its punctuation, as Latin-1 shows them. A code page hardly ever gives these. */
const latinSequence = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}/g;

/** For UTF-8 in which an editor set to a code page has typed a few letters. Undefined for any other text. */
export function mixedText(bytes: Buffer): string | undefined {
  const sample = accentedSample(bytes).toString('latin1');
  const strays = sample.replace(latinSequence, '').match(/[\x80-\xff]/g)?.length ?? 0;
  if ((sample.match(latinSequence)?.length ?? 0) < strays) return undefined;
  return bytes
    .toString('latin1')
    .replace(new RegExp(`${latinSequence.source}|[\\x80-\\xff]`, 'g'), (piece) =>
      iconv.decode(Buffer.from(piece, 'latin1'), piece.length > 1 ? 'utf-8' : westernPages[0]),
    );
}
