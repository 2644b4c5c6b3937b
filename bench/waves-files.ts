import { closeSync, openSync, writeSync } from 'node:fs';
import { Random } from '@shared/random';
import { identifierOf } from '../src-main/formats/vcd/identifiers';

const WIDTHS = [1, 1, 8, 1, 16, 1, 1, 32];

/** Writes what a simulator would: a clock, and bits and buses that change after some of its edges. */
export function writeWaveform(
  file: string,
  signals: number,
  until: { bytes?: number; changes?: number },
): void {
  const random = new Random(1);
  const ids = Array.from({ length: signals }, (_, index) => identifierOf(index));
  const widthOf = (index: number): number => WIDTHS[index % WIDTHS.length];
  const levels = new Uint8Array(signals);
  const output = openSync(file, 'w');
  let text = '$timescale 1 ps $end\n$scope module tb $end\n';
  text += ids.map((id, index) => `$var wire ${widthOf(index)} ${id} s${index} $end\n`).join('');
  text += '$upscope $end\n$enddefinitions $end\n';
  let [bytes, changes] = [0, 0];
  for (let edge = 0; bytes < (until.bytes ?? Infinity) && changes < (until.changes ?? Infinity); edge++) {
    text += `#${edge * 5000}\n`;
    for (let index = 0; index < signals; index += edge % 2 ? signals : 1 + random.below(5)) {
      const level = (levels[index] ^= 1);
      const width = widthOf(index);
      text += width === 1 ? `${level}` : `b${(random.next() >>> (33 - width)).toString(2)}${level} `;
      text += `${ids[index]}\n`;
      changes++;
    }
    if (text.length < 2 ** 16) continue;
    bytes += writeSync(output, text);
    text = '';
  }
  writeSync(output, text);
  closeSync(output);
}
