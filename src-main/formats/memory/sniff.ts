import { extname } from 'node:path';
import { imageExtensions, type ImageFormat } from '@shared/memory-formats';

/** Enough for any licence at the top of a file. */
const HEAD = 262_144;

/** Each is tried on the text without its comment lines, in this order. */
const signs: [ImageFormat, RegExp][] = [
  ['logisim', /^[ \t]*v[23]\.0[ \t]+(?:raw|hex)/im],
  ['coe', /^[ \t]*(?:memory_initialization_\w+|coefdata)\s*=/im],
  ['mif', /^[ \t]*(?:(?:width|depth|address_radix|data_radix)[ \t]*=[ \t]*\w+[ \t]*;|content\s+begin\b)/im],
  ['ihex', /^[ \t]*:[\da-f]{8}/im],
  [
    'vhdl',
    /\b(?:to_(?:un)?signed|std_logic_vector|conv_std_logic_vector)\s*'?\(|\bothers\s*=>|:=\s*\(|=>\s*[bxo]?["“]/i,
  ],
  ['vhdl', /^[ \t]*(?:library\s+\w+\s*;|entity\s+\w+\s+is\b)|\(\s*\d+\s*=>|\d\s*=>\s*\d+\s*,\s*\d+\s*=>/im],
  ['readmemh', /(?<!\S)@[ \t]?[\da-f_]+(?!\w)/i],
];

export function extensionOf(file = ''): string {
  return extname(file).slice(1).toLowerCase();
}

export function hasExtensionOf(format: ImageFormat, file?: string): boolean {
  return imageExtensions[format].includes(extensionOf(file));
}

/** The format that the text shows by some mark of its own. A table or a list has none. */
export function markedFormat(text: string): ImageFormat | undefined {
  const head = text.trimStart().slice(0, HEAD);
  const code = head
    .replace(/(?:--|\/\/|^[ \t]*[;#]).*|\/\*[^]*?(?:\*\/|$(?!\n))/gm, '')
    .replace(/\s{2,}/g, (blanks) => (blanks.includes('\n') ? '\n' : ' '));
  return signs.find(([, sign]) => sign.test(code))?.[0];
}

/** Nearly all digits and separators: such a file is a list, even if it is a damaged one or is called .bin. */
export function looksLikeNumbers(text: string): boolean {
  const head = text.slice(0, 4096).split('\0\0')[0];
  const numeric = head.match(/[\da-fx\s,;]/gi)?.length ?? 0;
  return numeric >= 0.8 * head.length && /\w[\s,;]+\w/.test(head) && /\d/.test(head);
}

/** Lines of plain characters, among which an export has left a NUL or the like. */
function hasOnlyStrays(text: string): boolean {
  const head = text.slice(0, HEAD);
  const others = head.replace(/[ -~\s]+/g, '').length;
  return others <= head.length / 10 && head.split('\n', 3).length === 3 && !/[^\P{Cc}\s]{3}/u.test(text);
}

/** Hardly any text has control characters, and none that is about numbers is mostly outside ASCII. */
export function looksBinary(text: string): boolean {
  if (/[^\P{Cc}\s]/u.test(text)) return !looksLikeNumbers(text) && !hasOnlyStrays(text);
  const head = text.slice(0, 4096);
  return (head.match(/[^\0-\x7f\s]/g)?.length ?? 0) > head.length / 3 && !/^\s*\w+\s*$/m.test(head);
}
