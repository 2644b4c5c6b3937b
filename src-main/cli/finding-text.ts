// A finding as a compiler would print it.
import { hex } from '@shared/coding/hex';
import type { Comparison, Finding } from '@shared/report';
import { limits } from '../formats/limits';
import { readTextFile } from '../formats/text';
import { colours, plainLine } from './terminal';

const LABEL_WIDTH = 10;
const COLUMNS = 96;

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

const row = (label: string, words: string): string => `  ${colours.dim(label.padEnd(LABEL_WIDTH))}${words}`;

/** The values around the first difference, in columns, with each difference marked. */
function comparisonRows({ start, bits, expected, actual }: Comparison): string[] {
  const spell = (value: number | null | undefined): string => {
    if (value === null || value === undefined) return '-';
    return value < 0 ? 'X' : bits > 8 ? hex(value, Math.ceil(bits / 4)) : String(value);
  };
  const width = bits === 1 ? 1 : 5;
  const room = bits === 1 ? 64 : Math.floor((COLUMNS - LABEL_WIDTH) / width) - 1;
  const first = Math.max(
    0,
    expected.findIndex((value, index) => value !== actual[index]),
  );
  const from = Math.max(0, Math.min(first - Math.floor(room / 4), expected.length - room));
  const indexes = Array.from(
    { length: Math.min(room, expected.length - from) },
    (_, offset) => from + offset,
  );
  const line = (cell: (index: number) => string): string =>
    indexes
      .map((index) => cell(index).padEnd(width))
      .join('')
      .trimEnd();
  const more = from + room < expected.length ? ' …' : '';
  return [
    row('at', bits === 1 ? `${start + from} onward` : line((index) => String(start + index))),
    row('expected', line((index) => spell(expected[index])) + more),
    row('actual', line((index) => spell(actual[index])) + more),
    row(
      '',
      colours.red(
        line((index) => (expected[index] === actual[index] ? '' : '^'.repeat(spell(actual[index]).length))),
      ),
    ),
  ];
}

async function sourceRows({ file, line }: Finding): Promise<string[]> {
  if (file === undefined) return [];
  const place = `  ${colours.blue('-->')} ${plainLine(file)}${line === undefined ? '' : `:${line}`}`;
  const text = await readTextFile(file, limits.source).catch(() => '');
  const quoted = text.split('\n')[(line ?? 0) - 1]?.trim().replaceAll('\t', ' ').slice(0, COLUMNS);
  return quoted ? [place, `  ${colours.blue(`${line} |`)} ${plainLine(quoted)}`] : [place];
}

export async function findingText(finding: Finding, reproduce?: string): Promise<string> {
  const { severity, rule, message, stimulus, cycle, state, comparison, cause, notes = [], count } = finding;
  const tint = severity === 'error' ? colours.red : colours.yellow;
  const others = count > 1 ? ` (and ${plural(count - 1, 'other')})` : '';
  const rows = [
    `${colours.bold(tint(`${severity}[${rule}]`))}: ${colours.bold(plainLine(message.en))}`,
    ...(await sourceRows(finding)),
    finding.case !== undefined && row('case', plainLine(finding.case) + others),
    stimulus && row('smallest', plainLine(stimulus.en)),
    cycle !== undefined &&
      row('clock', `${cycle}${state === undefined ? '' : `, in state ${plainLine(state)}`}`),
    ...(comparison ? comparisonRows(comparison) : []),
    cause && row('cause', colours.bold(plainLine(cause))),
    ...notes.map((note) => row('note', plainLine(note.en))),
    reproduce && row('reproduce', plainLine(reproduce)),
  ];
  return rows.filter(Boolean).join('\n');
}
