import { codingSays } from '../messages/coding';
import { inputError } from '../problem';
import { EBN0_RANGE, MOST_POINTS } from './error-rate';

const tooMany = (): Error => inputError(codingSays.tooManyPoints({ limit: MOST_POINTS }));

function readItem(word: string): number[] {
  const parts = word.split(':');
  if (parts.length > 3 || !parts.every((part) => /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(part))) {
    throw inputError(codingSays.notEbn0({ word }));
  }
  const [from, to] = [Number(parts[0]), Number(parts.at(-1))];
  const step = parts.length === 3 ? Number(parts[1]) : 1;
  if (step <= 0 || to < from) throw inputError(codingSays.emptyRange({ word }));
  if (from < EBN0_RANGE.least || to > EBN0_RANGE.most) {
    throw inputError(codingSays.ebn0OutOfRange({ word, ...EBN0_RANGE }));
  }
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (length > MOST_POINTS) throw tooMany();
  return Array.from({ length }, (_, index) => Number((from + index * step).toFixed(6)));
}

/** Decibels, as `2,3.5` or in MATLAB's ranges: `0:5` and `0:0.5:5`. */
export function parseEbn0List(text: string): number[] {
  const words = text
    .trim()
    .replace(/\s*:\s*/g, ':')
    .split(/\s*[,;]\s*|\s+/);
  const points = [...new Set(words.flatMap(readItem))];
  if (points.length > MOST_POINTS) throw tooMany();
  return points;
}
