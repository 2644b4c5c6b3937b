import { hex } from '../coding/hex';
import { consoleSays } from '../messages/board-console';
import type { Language } from '../messages/text';
import { inputError } from '../problem';
import type { ConsoleLine } from './console-buffer';

export const lineEndings = { none: '', CR: '\r', LF: '\n', 'CR LF': '\r\n' } as const;
export type LineEnding = keyof typeof lineEndings;

export interface ConsoleView {
  hex: boolean;
  timestamps: boolean;
  language: Language;
}

const marks = { sent: '→', received: '←', note: '•' };
const escapes: Record<string, string> = { '\r': '\\r', '\n': '\\n', '\t': '\\t', '\\': '\\\\' };
const HEX_ROW = 16;

const hexOf = (byte: string): string => hex(byte.charCodeAt(0), 2);

/** Shows every byte that is not printable ASCII as an escape, so that a device cannot redraw the screen. */
export function printable(bytes: string): string {
  return bytes.replace(/[^ -[\]-~]/g, (byte) => escapes[byte] ?? `\\x${hexOf(byte)}`);
}

function clockTime(time: number): string {
  const date = new Date(time);
  const parts = [date.getHours(), date.getMinutes(), date.getSeconds()];
  const milliseconds = String(date.getMilliseconds()).padStart(3, '0');
  return `${parts.map((part) => String(part).padStart(2, '0')).join(':')}.${milliseconds}`;
}

function hexRows(bytes: string): string[] {
  const rows: string[] = [];
  for (let start = 0; start < bytes.length; start += HEX_ROW) {
    const row = bytes.slice(start, start + HEX_ROW);
    rows.push(
      `${[...row]
        .map(hexOf)
        .join(' ')
        .padEnd(3 * HEX_ROW)} ${row.replace(/[^ -~]/g, '.')}`,
    );
  }
  return rows;
}

function contentOf(line: ConsoleLine, { hex, language }: ConsoleView): string[] {
  if (line.kind === 'note') return line.text[language].split('\n');
  if (hex) return hexRows(line.bytes);
  // A line ending that was sent stays in sight: to the tester it is a syntax error.
  return [printable(line.kind === 'sent' ? line.bytes : line.bytes.replace(/\r?\n$/, ''))];
}

/** The rows that show one line, on the screen and in a saved log alike. */
export function rowsOf(line: ConsoleLine, view: ConsoleView): string[] {
  const lead = `${view.timestamps ? `${clockTime(line.time)} ` : ''}${marks[line.kind]} `;
  return contentOf(line, view).map((row) => lead + row);
}

/** The bytes for what the user typed: UTF-8, or pairs of hex digits. */
export function typedBytes(typed: string, hex: boolean, ending: LineEnding): string {
  const bytes = hex ? parseHex(typed) : new TextEncoder().encode(typed);
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('') + lineEndings[ending];
}

function parseHex(typed: string): number[] {
  const words = typed.split(/[\s,]+/).filter((word) => word !== '');
  return words.flatMap((word) => {
    const digits = word.replace(/^0x/i, '');
    if (!/^([0-9a-f]{2})+$/i.test(digits)) throw inputError(consoleSays.notHex({ word }));
    return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  });
}
