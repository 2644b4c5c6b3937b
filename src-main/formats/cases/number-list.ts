import { OUTPUT_ADDRESS } from '@shared/labs/memory-encoder';
import { caseFileSays } from '@shared/messages/case-files';
import { imageSays } from '@shared/messages/images';
import { inputError } from '@shared/problem';
import { RAM_SIZE } from '@shared/simulation';
import { note } from '../memory/image';
import type { ListImage } from '../memory/list';
import { caseFrom, checkCaseCount, generatedCases, numbersInCase, type CaseFile } from './case-file';
import { imageCase } from './image-case';

/** A message and then zeros, where the generator would have put its code. Only zeros code to zeros. */
function isPaddedImage(bytes: Uint8Array): boolean {
  const padding = bytes.subarray(1 + bytes[0], OUTPUT_ADDRESS);
  if (bytes.length > RAM_SIZE || padding.some((byte) => byte !== 0)) return false;
  return bytes.length >= 256 || bytes.subarray(1, 1 + bytes[0]).some((byte) => byte !== 0);
}

/** Several lines, each a length and just that many bytes. */
function messagesByLine({ bytes, lineAt }: ListImage): number[][] | undefined {
  const messages: number[][] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + 1 + bytes[start];
    if (end > bytes.length || lineAt(end - 1) !== lineAt(start)) return undefined;
    if (end < bytes.length && lineAt(end) === lineAt(start)) return undefined;
    checkCaseCount(messages.push(Array.from(bytes.subarray(start, end))), lineAt(start));
  }
  return messages.length > 1 && messages.length < bytes.length ? messages : undefined;
}

/** A list of decimal numbers is the generator's, unless it has the shape of a memory image. */
export function readNumberList(list: ListImage, source: string): CaseFile {
  const { bytes, lineAt } = list;
  if (bytes.length === 0) throw inputError(imageSays.empty());
  if (list.addressed || list.radix !== 10) return imageCase(list, source);
  const [length, lastLine] = [bytes[0], lineAt(bytes.length - 1)];
  if (bytes.length <= length) {
    throw inputError(caseFileSays.noWholeCase({ length, found: bytes.length - 1 }), { line: lastLine });
  }

  if ((length > 0 && bytes.length === 1 + length) || isPaddedImage(bytes)) return imageCase(list, source);

  const alone = messagesByLine(list)?.map((message, index) => caseFrom(source, index, message));
  if (alone) return { cases: alone, claims: () => [], warnings: list.notes };

  const { cases, claims, end } = generatedCases(source, bytes, lineAt);
  if (end === bytes.length) return { cases, claims, warnings: list.notes };
  const firstEndsLine = cases.length > 0 && lineAt(numbersInCase(length) - 1) < lineAt(numbersInCase(length));
  if (bytes.length > RAM_SIZE || (firstEndsLine && bytes.length < RAM_SIZE)) {
    const whole = cases.length;
    const counts = { found: bytes.length - end, expected: numbersInCase(bytes[end]) };
    return {
      cases,
      claims,
      warnings: [
        ...list.notes,
        note(caseFileSays.cutOff({ number: whole + 1, whole, ...counts }), lineAt(end)),
      ],
    };
  }
  const why = cases.length === 0 ? note(caseFileSays.onlyMessage(), lastLine) : note(caseFileSays.asImage());
  return imageCase({ ...list, notes: [...list.notes, why] }, source);
}
