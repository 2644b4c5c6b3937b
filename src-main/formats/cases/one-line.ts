import { caseFileSays } from '@shared/messages/case-files';
import { imageSays } from '@shared/messages/images';
import { inputError, type Problem } from '@shared/problem';
import { Column } from '../memory/column';
import { note } from '../memory/image';
import { readNumber } from '../memory/numbers';
import { commentLine } from '../table';
import { excerpt, linesOf } from '../text';
import { generatedCases, numbersInCase, type CaseFile } from './case-file';

/** `2 bytes \t\t RAM: `, with whatever a spreadsheet has made of its blanks. */
const label = /^[\s,;"]{0,40}(?:(\d+)[\s,;"]{0,40}bytes?[\s,;"]{0,40})?ram[ \t]{0,8}:/i;
/** A column of words after the numbers. */
const remark = /[\t;,#][ "]{0,8}\p{L}{3}.*/u;
const blank = /^[\s,;"]*$/;

export function isOneLineForm(text: string): boolean {
  const head = text.trimStart().slice(0, 65_536).split('\n');
  const labels = head.map((line) => label.exec(line)).filter((match) => match !== null);
  return labels.length > 1 || labels[0]?.[1] !== undefined;
}

export function readOneLineForm(text: string, source: string): CaseFile {
  const numbers = new Column();
  const warnings: Problem[] = [];
  let whole = 0;
  /** A short line is a cut if nothing follows it, and an error otherwise. */
  let short: { cut: Problem; error: Problem } | undefined;
  for (const { line, text: words } of linesOf(text)) {
    if (commentLine.test(words) || blank.test(words)) continue;
    if (short) throw inputError(short.error.text, short.error);
    const match = label.exec(words);
    const notCase = (): Problem =>
      note(imageSays.expected({ what: caseFileSays.aCaseLine(), found: excerpt(words) }), line);
    if (!match && whole === 0 && !/\d[\s,;]+\d+[\s,;]+\d+[\s,;]+\d/.test(words.slice(0, 400))) continue;
    if (!match && !/^"?\d{1,3}[\s,;"]*(?:b[ytes]*[\s,;"]*(?:r[am]*)?)?$/i.test(words))
      throw inputError(notCase().text, { line });
    const values = match
      ? (words
          .slice(match[0].length)
          .replace(remark, '')
          .match(/[^\s,;"]+/g) ?? [])
      : [];
    if (!match || values.length === 0) {
      short = { cut: note(caseFileSays.cutOffEarly({ number: whole + 1 }), line), error: notCase() };
      continue;
    }
    const length = readNumber(values[0], 10, line);
    const announced = Number(match[1] ?? length);
    const counts = { found: values.length, expected: numbersInCase(announced) };
    const differ = caseFileSays.lengthsDiffer({ announced, length });
    const error = note(announced === length ? caseFileSays.wrongCount({ length, ...counts }) : differ, line);
    if (counts.found < counts.expected) {
      short = { cut: note(caseFileSays.cutOff({ number: whole + 1, whole, ...counts }), line), error };
      continue;
    }
    if (counts.found > counts.expected || announced !== length) throw inputError(error.text, { line });
    for (const value of values) numbers.add(value, line);
    whole++;
  }
  if (short && whole === 0) throw inputError(short.error.text, short.error);
  if (short) warnings.push(short.cut);
  return { ...generatedCases(source, numbers.bytes(10), (index) => numbers.lineAt(index)), warnings };
}
